import { Badge, Group, Loader, Paper, Text } from '@mantine/core';
import type { Schemas } from '../api/client';
import { Section } from '../ui/Page';
import { Problems } from '../ui/Problems';
import { Empty } from '../ui/states';
import { forPage } from './advice';
import { EntryLine } from './EntryLine';

const VARIETIES_SHOWN = 30;

export function FirstEntries({ inspection, isBusy }: { inspection: Schemas['Inspection']; isBusy: boolean }) {
  const { about, varieties, entries, problems, whole } = inspection;
  const said = [about.title, about.author, about.publisher, about.year, about.url, about.license].filter(Boolean);
  return (
    <Section title="First entries" actions={isBusy && <Loader size="xs" role="status" aria-label="Loading" />}>
      {said.length > 0 && (
        <Text size="sm" lineClamp={4}>
          The file says of itself: <bdi>{said.join(' · ')}</bdi>
        </Text>
      )}
      {varieties.length > 0 && (
        <Group gap={6} role="group" aria-label="Languages found">
          {varieties.slice(0, VARIETIES_SHOWN).map(({ uid, label, isNew }) => (
            <Badge key={uid} size="lg">
              <bdi>{label}</bdi> ({uid}){isNew && ', new'}
            </Badge>
          ))}
          {varieties.length > VARIETIES_SHOWN && `and ${varieties.length - VARIETIES_SHOWN} more`}
        </Group>
      )}
      {problems.length > 0 && <Problems problems={forPage(problems)} />}
      {entries.length === 0 ? (
        <Empty title="No entry can be read yet.">
          Correct how the file is read, above, and its entries will show here.
        </Empty>
      ) : (
        <Paper component="ol" px="md" py="xs" m={0} style={{ listStyle: 'none' }}>
          {entries.map((entry, index) => (
            <EntryLine key={index} entry={entry} />
          ))}
        </Paper>
      )}
      {!whole && (
        <Text size="sm" c="dimmed">
          This is only the start of the file. The preview checks all of it.
        </Text>
      )}
    </Section>
  );
}
