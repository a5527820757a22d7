import { Paper, Text } from '@mantine/core';
import { api } from '../../api/client';
import { useRead } from '../../api/hooks';
import { EntryLink } from '../EntryLink';
import { counted, groupBy, type Expression } from '../expression';

/** The words of which this one is an inflected form, if there are any. */
export function Lemmas({ variety, text }: Expression) {
  const { data } = useRead(['lemmas', variety, text], (when) =>
    api.GET('/api/v1/analyses', { params: { query: { ...when, variety, word: text, diacritics: 'exact' } } }),
  );
  const analyses = data?.items.filter(({ lemma }) => lemma !== text) ?? [];
  if (analyses.length === 0) return null;
  return (
    <Paper component="ul" className="ruled" aria-label="Lemmas">
      {[...groupBy(analyses, ({ lemma }) => lemma)].map(([lemma, forms]) => (
        <li key={lemma}>
          An inflected form of{' '}
          <Text span fz="lg" fw={600}>
            <EntryLink variety={variety} text={lemma} />
          </Text>{' '}
          <Text span size="sm" c="dimmed">
            in {counted(new Set(forms.map(({ tags }) => tags)).size, 'cell')} of its paradigm
          </Text>
        </li>
      ))}
    </Paper>
  );
}
