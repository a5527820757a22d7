import { Group, Stack, Text } from '@mantine/core';
import { useAsOf, useParameter } from '../../api/as-of';
import type { Schemas } from '../../api/client';
import { Link } from '../../ui/Link';
import { Failure } from '../../ui/states';
import { VarietyName } from '../../ui/Word';
import { counted, groupBy, keyOf, type Expression } from '../expression';
import { AssertionText } from '../meaning/AssertionText';
import { keyOfAssertion, useBlame } from '../meaning/blame';
import { BlameMark } from '../meaning/BlameMark';
import { Origin } from '../meaning/Origin';

/** One meaning of the entry's expression, with blame beside each thing that it asserts. */
export function SenseCard({ sense, entry }: { sense: Schemas['Sense']; entry: Expression }) {
  const { meaning, identifier, wordClasses, metadata, definitions, domains, others } = sense;
  const [asOf] = useAsOf();
  const isSpeltOut = useParameter('blame')[0] === '1';
  const blame = useBlame(meaning);
  const Blame = isSpeltOut ? Origin : BlameMark;

  function blamed(assertion: Schemas['Assertion']) {
    const key = keyOfAssertion(assertion);
    const attribution = blame.data?.get(key);
    return (
      <span key={key} className="assertion">
        <AssertionText meaning={meaning} of={assertion} />
        {attribution && <Blame of={attribution} />}
      </span>
    );
  }

  return (
    <Stack component="li" gap={8} className="sense" mod={{ 'spelt-out': isSpeltOut }}>
      <div className="assertions">
        <b>{blamed({ kind: 'denotation', ...entry })}</b>
        {wordClasses.map((wordClass) => blamed({ kind: 'wordClass', ...entry, wordClass }))}
        {metadata.map((metadatum) => blamed({ kind: 'metadatum', ...entry, ...metadatum }))}
      </div>
      {definitions.map((definition) => (
        <div key={keyOf(definition)} className="definition">
          {blamed({ kind: 'definition', ...definition })}
        </div>
      ))}
      {domains.length + others.length > 0 && (
        <dl>
          {domains.length > 0 && (
            <div>
              <dt>Domain</dt>
              <dd className="assertions">{domains.map((domain) => blamed({ kind: 'domain', ...domain }))}</dd>
            </div>
          )}
          {[...groupBy(others, ({ variety }) => variety)].map(([variety, expressions]) => (
            <div key={variety}>
              <dt>{variety === entry.variety ? 'Synonyms' : <VarietyName uid={variety} />}</dt>
              <dd className="assertions">
                {expressions.map(({ text }) => blamed({ kind: 'denotation', variety, text }))}
              </dd>
            </div>
          ))}
        </dl>
      )}
      {sense.denotations > others.length + 1 && (
        <Link to={`/meanings/${meaning}`} fz="sm">
          All {counted(sense.denotations, 'expression')}
        </Link>
      )}
      {blame.error && <Failure error={blame.error} retry={blame.refetch} />}
      <Group justify="space-between" align="baseline" wrap="nowrap">
        <Text component="div" className="assertions" size="xs" c="dimmed">
          {blamed({ kind: 'meaning' })}
          {identifier !== null && <span>Identifier {blamed({ kind: 'identifier', text: identifier })}</span>}
        </Text>
        {!asOf && (
          <Link to={`/meanings/${meaning}/edit`} fz="sm" flex="none">
            Edit
          </Link>
        )}
      </Group>
    </Stack>
  );
}
