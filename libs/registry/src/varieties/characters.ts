import { z } from 'zod';
import { groupBy } from '#core';

const CodePoint = z.int().min(0).max(0x10ffff);
const ENDS = { first: CodePoint, last: CodePoint };
const inOrder = ({ first, last }: { first: number; last: number }) => first <= last;

export const CharacterRange = z.strictObject(ENDS).refine(inOrder, 'must not end before it starts');
export type CharacterRange = z.infer<typeof CharacterRange>;

export const ExemplarRange = z
  .strictObject({
    ...ENDS,
    locale: z
      .string()
      .regex(/^[A-Za-z0-9-]{1,35}$/)
      .nullable()
      .default(null),
    category: z.enum(['pri', 'aux']).default('pri').describe('Primary or auxiliary.'),
  })
  .refine(inOrder, 'must not end before it starts');
export type ExemplarRange = z.infer<typeof ExemplarRange>;

/** Sorts, and joins ranges that meet, so that one set of characters has one spelling. */
export function mergeRanges<Range extends CharacterRange>(ranges: Range[]): Range[] {
  const merged: Range[] = [];
  for (const range of ranges.toSorted((a, b) => a.first - b.first)) {
    const previous = merged.at(-1);
    if (previous && range.first <= previous.last + 1) previous.last = Math.max(previous.last, range.last);
    else merged.push({ ...range });
  }
  return merged;
}

export function mergeExemplars(ranges: ExemplarRange[]): ExemplarRange[] {
  const groups = groupBy(ranges, ({ locale, category }) => `${locale ?? ''} ${category === 'pri' ? 1 : 2}`);
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).flatMap(([, group]) => mergeRanges(group));
}

/** The ranges as they stand between the brackets of a regular expression with the `u` flag. */
export function characterClass(ranges: CharacterRange[]): string {
  return ranges.map(({ first, last }) => `\\u{${first.toString(16)}}-\\u{${last.toString(16)}}`).join('');
}
