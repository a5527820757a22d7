import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useId, useState } from 'react';
import type { Schemas } from '../api/client';
import { queryOf, type Reading } from './reading';
import { upload, type Progress } from './upload';

const TYPING_MS = 400;

/** How the server reads the start of a file. Give its component a `key` that changes with the file. */
export function useInspection(file: File, reading: Reading) {
  const [settled] = useDebouncedValue(reading, TYPING_MS);
  const query = queryOf(settled);
  const [progress, onProgress] = useState<Progress>();
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ['inspection', useId(), query],
    queryFn: ({ signal }) => upload<Schemas['Inspection']>('/api/v1/inspections', file, { query, signal, onProgress }),
    staleTime: Infinity,
    gcTime: 0,
  });

  // A mistyped option may stop the reader before it sees any columns, and their controls must stay to mend it.
  const [last, setLast] = useState<{ data: Schemas['Inspection']; shown: Schemas['Inspection'] }>();
  if (data && data !== last?.data) {
    const { table, sheets, markers } = last?.shown.format === data.format ? last.shown : data;
    setLast({ data, shown: { table, sheets, markers, ...data } });
  }
  return { inspection: last?.shown, error, refetch, progress, isBusy: isFetching || settled !== reading };
}
