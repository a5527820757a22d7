import { Text } from '@mantine/core';
import { nounOfKind } from '#core';
import type { Schemas } from '../api/client';

export type Tally = Pick<Schemas['Revision'], 'asserted' | 'retracted' | 'documents'>;
type Side = 'asserted' | 'retracted';

const NOUNS: [keyof Schemas['Counts'], string, string?][] = [
  ['meanings', 'meaning'],
  ['denotations', 'denotation'],
  ['definitions', 'definition'],
  ['wordClasses', 'word class', 'word classes'],
  ['metadata', 'metadatum', 'metadata'],
  ['domains', 'domain'],
  ['identifiers', 'identifier'],
];

function counted(count: number, one: string, many = `${one}s`): string[] {
  return count === 0 ? [] : [`${count.toLocaleString('en')} ${count === 1 ? one : many}`];
}

function listed(tally: Tally, side: Side): string {
  return [
    ...NOUNS.flatMap(([kind, one, many]) => counted(tally[side]?.[kind] ?? 0, one, many)),
    ...Object.entries(tally.documents ?? {}).flatMap(([kind, counts]) => counted(counts[side], nounOfKind(kind))),
  ].join(', ');
}

export function countsAnything(tally: Tally): boolean {
  return listed(tally, 'asserted') !== '' || listed(tally, 'retracted') !== '';
}

/** How much a change adds and removes, as a phrase. It is empty when the change does neither. */
export function TallyText({ of }: { of: Tally }) {
  const [added, removed] = [listed(of, 'asserted'), listed(of, 'retracted')];
  return (
    <span>
      {added && (
        <Text span inherit c="green">
          Adds {added}.
        </Text>
      )}
      {added && removed && ' '}
      {removed && (
        <Text span inherit c="red">
          Removes {removed}.
        </Text>
      )}
    </span>
  );
}
