import type { UseQueryResult } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useAsOf } from '../api/as-of';
import { Empty, ForWriters, Loaded } from '../ui/states';

/** Its children are a form. `to` completes "Sign in to …". */
export function Editing({ to, children }: { to: string; children: ReactNode }) {
  const [asOf] = useAsOf();
  if (asOf) return <Empty title="The past cannot be edited.">Return to the present to {to}.</Empty>;
  return <ForWriters to={to}>{children}</ForWriters>;
}

/** A form begins with a fresh answer, never a cached one, and no later answer or failure disturbs it. */
export function Snapshot<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}) {
  const [data, setData] = useState<Data>();
  if (data === undefined && query.isSuccess && query.isFetchedAfterMount) setData(query.data);
  return <Loaded query={{ data, error: data ? null : query.error, refetch: query.refetch }}>{children}</Loaded>;
}
