import { SimpleGrid, Text } from '@mantine/core';
import type { Schemas } from '../../api/client';
import { countColumn, DataTable } from '../../manage/DataTable';
import { Section } from '../../ui/Page';
import { Empty, Loaded } from '../../ui/states';
import { Word, WordLink } from '../../ui/Word';
import { useKeywords } from '../reads';

const RANKINGS = {
  texts: 'Words that this text uses more than the other texts do. A G² above 3.84 is significant at 5%.',
  dictionary: 'Words that this text uses more than the dictionary expects. A G² above 3.84 is significant at 5%.',
  none: 'There is nothing to compare this text with, so these are its commonest words.',
};

export function Keywords({ text: { name, variety } }: { text: Schemas['TextSummary'] }) {
  const query = useKeywords(name);
  return (
    <Loaded query={query}>
      {({ items, phrases, reference }) => (
        <SimpleGrid cols={{ base: 1, md: 2 }} spacing="lg">
          <Section title="Words">
            <Text size="sm" c="dimmed">
              {RANKINGS[reference]}
            </Text>
            {items.length === 0 ? (
              <Empty title="No word stands out." />
            ) : (
              <DataTable
                label="Keywords"
                rows={items}
                keyOf={({ term }) => term}
                columns={[
                  { title: 'Word', cell: ({ term }) => <WordLink variety={variety} text={term} /> },
                  countColumn('count'),
                  { title: 'Expected', numeric: true, minor: true, cell: ({ expected }) => expected.toFixed(1) },
                  { title: 'G²', numeric: true, cell: ({ logLikelihood }) => logLikelihood.toFixed(1) },
                ]}
              />
            )}
          </Section>
          <Section title="Phrases">
            {phrases.length === 0 ? (
              <Empty title="No phrase stands out." />
            ) : (
              <DataTable
                label="Key phrases"
                rows={phrases}
                keyOf={({ term }) => term}
                columns={[
                  { title: 'Phrase', cell: ({ term }) => <Word variety={variety}>{term}</Word> },
                  countColumn('count'),
                ]}
              />
            )}
          </Section>
        </SimpleGrid>
      )}
    </Loaded>
  );
}
