import type { VarietyUid } from '#core';
import type { LexicalUnitRow } from '../texts/tables.js';

export const UNIT_COLUMNS = [
  ...['id', 'descr', 'lemma', 'spelling'],
  ...['root', 'class', 'form', 'prefix', 'ending', 'feature'],
] as const satisfies (keyof LexicalUnitRow)[];

/** The values of `UNIT_COLUMNS`. */
export type UnitValues = (string | number | null)[];

/** They come in blocks, since a dictionary has some hundred thousand. No event takes a code back. */
export type CodeEvent = { variety: VarietyUid } & (
  | { type: 'RootsCoded'; first: number; spellings: string[] }
  | { type: 'PhrasesCoded'; first: number; spellings: string[] }
  | { type: 'UnitsListed'; units: UnitValues[] }
  | { type: 'UnitsUnlisted'; units: UnitValues[] }
  | { type: 'DictionaryCoded'; dictionary: number }
);

export const codesScope = (variety: VarietyUid) => `codes:${variety}`;

/** So many of the longest spellings still fit into an event. */
const BLOCK = 150;

export function* blocksOf<T>(items: T[]): Generator<[T, ...T[]]> {
  for (let start = 0; start < items.length; start += BLOCK) yield items.slice(start, start + BLOCK) as [T, ...T[]];
}
