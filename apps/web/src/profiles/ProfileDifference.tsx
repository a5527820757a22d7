import { fieldChanges, type Fields } from '#core';
import type { Schemas } from '../api/client';
import { DifferenceCard, type ChangeLine } from '../history/DifferenceCard';
import { lineChanges } from '../history/lines';

type Difference = Schemas['DocumentDifference'];

const LABELS: Record<string, string> = { absent: 'table without a file', unterminated: 'no last line feed in' };

export const isOfProfile = ({ kind }: Difference) => kind === 'profile' || kind === 'profile-row';

const textIn = (state: Fields | null, field: string) => (typeof state?.[field] === 'string' ? state[field] : '');
const code = (text: string) => <code className="change-code">{text.replaceAll('\r', '␍') || '(empty)'}</code>;

/** A profile's schema line by line, or one of its rows: whole if it came or went, and else cell by cell. */
export function ProfileDifference({ of }: { of: Difference }) {
  const { before, after, owner } = of;
  const state = after ?? before;
  const isRow = of.kind !== 'profile';
  const firstCell = textIn(state, 'raw').split('@', 1).join().slice(0, 40);
  return (
    <DifferenceCard
      title={<bdi>{isRow ? `${textIn(state, 'table')} ${firstCell}` : of.title}</bdi>}
      about={isRow ? `row of the profile ${textIn(state, 'profile')}` : `profile of ${owner}`}
      existed={before !== null}
      exists={after !== null}
      lines={isRow ? rowLines(of) : profileLines(of)}
    />
  );
}

function rowLines({ before, after }: Difference): ChangeLine[] {
  const [old, young] = [before, after].map((state) => (state ? textIn(state, 'raw') : undefined));
  const pair = (label: string, gone?: string, come?: string): ChangeLine[] => [
    ...(gone === undefined ? [] : [{ change: 'removed' as const, label, value: code(gone) }]),
    ...(come === undefined ? [] : [{ change: 'added' as const, label, value: code(come) }]),
  ];
  const [had, has] = [old?.split('@'), young?.split('@')];
  if (!had || had.length !== has?.length) return pair('row', old, young);
  return had.flatMap((cell, index) => (cell === has[index] ? [] : pair(`cell ${index + 1}`, cell, has[index])));
}

function profileLines({ before, after }: Difference): ChangeLine[] {
  const others = (state: Fields | null) => state && { ...state, name: null, relations: null };
  return [
    ...lineChanges(textIn(before, 'relations'), textIn(after, 'relations'))
      .filter(({ text }) => text.trim() !== '')
      .map(({ change, line, text }) => ({ change, label: `relations, line ${line}`, value: code(text) })),
    ...fieldChanges(others(before), others(after)).map(({ change, field, value }) => ({
      change,
      label: LABELS[field] ?? field,
      value: <bdi>{value}</bdi>,
    })),
  ];
}
