import { Alert, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { DataTable } from '../../manage/DataTable';
import { Section } from '../../ui/Page';
import { Word } from '../../ui/Word';

type Comparison = Schemas['StyleComparison'];
type Style = Comparison['texts'][number];

interface Measure {
  name: string;
  label?: ReactNode;
  of: (style: Style) => string;
}

const percent = (share: number) => `${(100 * share).toFixed(1)}%`;

const MEASURES: Measure[] = [
  { name: 'Sentences', of: ({ sentences }) => sentences.toLocaleString('en') },
  { name: 'Words', of: ({ words }) => words.toLocaleString('en') },
  { name: 'Words in a sentence', of: ({ sentenceLength }) => sentenceLength.toFixed(1) },
  { name: 'Letters in a word', of: ({ wordLength }) => wordLength.toFixed(1) },
  { name: 'Different words among 50', of: ({ vocabulary }) => (vocabulary === null ? '–' : percent(vocabulary)) },
];

export function StyleComparison({ variety, of }: { variety: string; of: Comparison }) {
  const { texts, distances, homogeneity, warnings } = of;
  const shares = (field: 'wordClasses' | 'tenses' | 'functionWords'): Measure[] =>
    [...new Set(texts.flatMap((style) => Object.keys(style[field])))].map((name) => ({
      name,
      label: field === 'functionWords' ? <Word variety={variety}>{name}</Word> : name,
      of: (style) => percent(style[field][name] ?? 0),
    }));
  const tables = [
    { title: 'Measures', heading: 'Measure', rows: MEASURES },
    { title: 'Forms of verbs', heading: 'Form', rows: shares('tenses') },
    { title: 'Word classes', heading: 'Class', rows: shares('wordClasses') },
    { title: 'Function words', heading: 'Word', rows: shares('functionWords') },
  ].filter(({ rows }) => rows.length > 0);
  return (
    <>
      {warnings.map((warning) => (
        <Alert key={warning} color="yellow" role="note">
          {warning}
        </Alert>
      ))}
      <Section title="Distances">
        <Text size="sm" c="dimmed">
          Between their uses of function words, from 0 for the same to 1 for nothing in common.{' '}
          {homogeneity &&
            `χ² is ${homogeneity.chiSquare.toFixed(1)} on ${homogeneity.degreesOfFreedom} degrees of freedom, and p is ${homogeneity.pValue.toPrecision(2)}.`}
        </Text>
        <DataTable
          label="Distances"
          rows={distances}
          keyOf={({ between }) => between.join('\n')}
          columns={[
            { title: 'Texts', cell: ({ between }) => between.join(' and ') },
            { title: 'Distance', numeric: true, cell: ({ distance }) => distance.toFixed(2) },
          ]}
        />
      </Section>
      <SimpleGrid cols={{ base: 1, md: texts.length > 3 ? 1 : 2 }} spacing="lg">
        {tables.map(({ title, heading, rows }) => (
          <Section key={title} title={title}>
            <DataTable
              label={title}
              rows={rows}
              keyOf={({ name }) => name}
              columns={[
                { title: heading, cell: ({ name, label = name }) => label },
                ...texts.map((style) => ({ title: style.text, numeric: true, cell: (row: Measure) => row.of(style) })),
              ]}
            />
          </Section>
        ))}
      </SimpleGrid>
    </>
  );
}
