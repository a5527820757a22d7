import type { Schemas } from '../../api/client';

export const MARKS = { phrase: 'proper phrase', date: 'date', number: 'number', unknown: 'unknown word' };

/** What sets a unit apart from a word that the dictionary has. */
export function markOf({ kind, known }: Schemas['TextUnit']): keyof typeof MARKS | undefined {
  if (kind !== 'word') return kind;
  return known ? undefined : 'unknown';
}
