import { Select } from '@mantine/core';
import { useParameter } from '../../api/as-of';
import { useVarietyName } from '../../ui/Word';
import { counted, groupBy } from '../expression';
import { AssertionList } from './AssertionList';
import type { Attribution } from './blame';

/** With no more varieties than this, the eye is quicker than a filter. */
const FEW = 10;

export function MeaningContent({ assertions }: { assertions: Attribution[] }) {
  const nameOf = useVarietyName();
  const [only, setOnly] = useParameter('variety');
  const kinds = groupBy(assertions, ({ kind }) => kind);
  const of = (...names: Attribution['kind'][]) => names.flatMap((name) => kinds.get(name) ?? []);

  const expressionOf = ({ variety, text }: Attribution) => [variety, text].join('\t');
  const details = groupBy(of('wordClass', 'metadatum'), expressionOf);
  const varieties = groupBy(of('denotation'), ({ variety = '' }) => variety);
  const choices = [...varieties.keys()]
    .map((uid) => ({ value: uid, label: `${nameOf(uid)} (${uid})` }))
    .sort((a, b) => a.label.localeCompare(b.label));
  const denotations = (only ? [only] : choices.map(({ value }) => value)).flatMap((uid) => varieties.get(uid) ?? []);

  return (
    <>
      <AssertionList title="Definitions" items={of('definition')} />
      <AssertionList title="Domains" items={of('domain')} />
      {(only !== undefined || choices.length > FEW) && (
        <Select
          label="Language"
          placeholder="Every language"
          searchable
          clearable
          clearButtonProps={{ 'aria-label': 'Clear' }}
          limit={50}
          maw={320}
          data={choices}
          value={only ?? null}
          onChange={setOnly}
        />
      )}
      <AssertionList
        title={counted(denotations.length, 'expression')}
        items={denotations.flatMap((denotation) => [denotation, ...(details.get(expressionOf(denotation)) ?? [])])}
      />
      <AssertionList title="Record" items={of('meaning', 'identifier')} />
    </>
  );
}
