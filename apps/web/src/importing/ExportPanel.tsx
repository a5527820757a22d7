import { Alert, Button, List, MultiSelect, NativeSelect, SimpleGrid, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { useState } from 'react';
import { useAsOf } from '../api/as-of';
import { useVarieties } from '../api/registry';
import { Section } from '../ui/Page';
import { Failure } from '../ui/states';
import { download } from './download';
import { FORMAT_NAMES, WRITTEN } from './formats';

export function ExportPanel({ approver }: { approver: string }) {
  const [asOf] = useAsOf();
  const [format, setFormat] = useState<(typeof WRITTEN)[number]>('csv');
  const [varieties, setVarieties] = useState<string[]>([]);
  const { data: known = [] } = useVarieties();
  const { mutate, data: saved, error, isPending } = useMutation({ mutationFn: download });
  return (
    <Section title="Export">
      <Stack
        component="form"
        gap="sm"
        onSubmit={(event) => {
          event.preventDefault();
          mutate({ approver, format, varieties: varieties.length > 0 ? varieties : undefined, asOf });
        }}
      >
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <NativeSelect
            label="Format"
            description="Each can be imported again."
            data={WRITTEN.map((value) => ({ value, label: FORMAT_NAMES[value] ?? value }))}
            value={format}
            onChange={({ target }) => setFormat(WRITTEN[target.selectedIndex] ?? format)}
          />
          <MultiSelect
            label="Only these varieties"
            description="The first gives the headwords."
            placeholder={varieties.length === 0 ? 'All' : undefined}
            searchable
            limit={50}
            nothingFoundMessage="None by that name"
            data={known.map(({ uid, label }) => ({ value: uid, label: `${label} (${uid})` }))}
            value={varieties}
            onChange={setVarieties}
          />
        </SimpleGrid>
        <Button type="submit" variant="default" loading={isPending} leftSection={<Download size={16} />} mr="auto">
          {asOf ? `Download as of ${asOf}` : 'Download'}
        </Button>
        {error && <Failure error={error} />}
        {saved && (
          <Alert color={saved.losses.length > 0 ? 'yellow' : 'green'} role="status">
            {saved.name} holds revision {saved.revision}.{' '}
            {saved.losses.length > 0 ? 'This format cannot carry everything:' : 'This format carries all of it.'}
            <List size="sm">
              {saved.losses.map((loss) => (
                <List.Item key={loss}>{loss}</List.Item>
              ))}
            </List>
          </Alert>
        )}
      </Stack>
    </Section>
  );
}
