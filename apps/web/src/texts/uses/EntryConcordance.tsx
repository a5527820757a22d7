import { SegmentedControl, Text } from '@mantine/core';
import { counted } from '#core';
import { useParameter } from '../../api/as-of';
import { DataTable } from '../../manage/DataTable';
import { Link } from '../../ui/Link';
import { Section } from '../../ui/Page';
import { Loaded, More } from '../../ui/states';
import { sentenceAddress } from '../addresses';
import { useConcordance } from '../reads';
import { Quotation } from './Quotation';

/** Where the texts attest a word. It opens on the first way of matching that finds anything. */
export function EntryConcordance({ variety, text: word }: { variety: string; text: string }) {
  const [asked, setBy] = useParameter('by');
  const ways = [
    useConcordance(variety, word, 'lemma'),
    useConcordance(variety, word, 'form'),
    useConcordance(variety, word, 'root'),
  ];
  const attested = ways.find(({ query }) => query.error ?? query.data?.items.length);
  if (!attested || ways.some(({ query }) => query.isPending)) return null;

  const { by, query } = ways.find((way) => way.by === asked) ?? attested;
  const choices = ways.map((way) => ({ value: way.by, label: `By ${way.by}` }));
  return (
    <Section
      title="Concordance"
      actions={<SegmentedControl size="xs" aria-label="Match" data={choices} value={by} onChange={setBy} />}
    >
      <Loaded query={query}>
        {({ items, total }) => (
          <>
            <Text size="sm" c="dimmed">
              {counted(total, 'occurrence')} of this {by} in the texts.
            </Text>
            {items.length > 0 && (
              <DataTable
                label="Occurrences"
                rows={items}
                keyOf={({ text, sentence, left }) => `${text} ${sentence} ${left.length}`}
                columns={[
                  { title: 'Sentence', cell: (line) => <Quotation variety={variety} line={line} /> },
                  { title: 'Class', minor: true, cell: ({ wordClass }) => wordClass },
                  {
                    title: 'Text',
                    cell: ({ text, sentence }) => (
                      <Link to={sentenceAddress(text, sentence)}>
                        <bdi>{text}</bdi>:{sentence}
                      </Link>
                    ),
                  },
                ]}
              />
            )}
          </>
        )}
      </Loaded>
      <More query={query} />
    </Section>
  );
}
