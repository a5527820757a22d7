import { Fieldset, Stack } from '@mantine/core';
import { useState } from 'react';
import { Section } from '../ui/Page';
import { Failure } from '../ui/states';
import { ColumnRoles } from './ColumnRoles';
import { Delivery } from './Delivery';
import { FirstEntries } from './FirstEntries';
import { MarkerRoles } from './MarkerRoles';
import { ProgressBar } from './ProgressBar';
import { DETECTED, queryOf, type Reading } from './reading';
import { ReadingControls } from './ReadingControls';
import { useInspection } from './use-inspection';

interface FileImportProps {
  file: File;
  /** While an import runs, what it was given must not change. */
  isLocked: boolean;
  onLock: (isLocked: boolean) => void;
}

export function FileImport({ file, isLocked, onLock }: FileImportProps) {
  const [reading, setReading] = useState(DETECTED);
  const { inspection, error, refetch, progress, isBusy } = useInspection(file, reading);
  const props = { reading, onChange: (change: Partial<Reading>) => setReading({ ...reading, ...change }) };
  if (!inspection) return error ? <Failure error={error} retry={refetch} /> : <ProgressBar progress={progress} />;

  const isReadable = !error && inspection.entries.length > 0;
  return (
    <>
      <Section title="How it is read">
        <Fieldset variant="unstyled" disabled={isLocked} miw={0}>
          <Stack>
            <ReadingControls inspection={inspection} {...props} />
            {inspection.table && <ColumnRoles table={inspection.table} {...props} />}
            {inspection.markers && <MarkerRoles markers={inspection.markers} {...props} />}
          </Stack>
        </Fieldset>
      </Section>
      {error ? <Failure error={error} retry={refetch} /> : <FirstEntries inspection={inspection} isBusy={isBusy} />}
      <Delivery file={file} reading={queryOf(reading)} isReady={isReadable && !isBusy} onLock={onLock} />
    </>
  );
}
