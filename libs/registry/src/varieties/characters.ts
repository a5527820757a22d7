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

const SET_TOKEN = /(?:\\u|U\+(?![0-9A-F]{5}))([0-9A-Fa-f]{4})|(?:\\U|U\+)([0-9A-Fa-f]{5,8})|\\?./gsu;

/**
 * Reads a set as CLDR writes it, with or without its brackets: `[a-z ă {ch} \- \u0020 U+2019]`. Spaces only separate,
 * a digraph gives each of its letters, and a hyphen that joins nothing is itself.
 */
export function parseCharacterSet(set: string): CharacterRange[] {
  const tokens = [...set.replace(/^\[(.*)\]$/s, '$1').matchAll(SET_TOKEN)];
  const separates = (index: number) => /^[\s{}]?$/.test(tokens[index]?.[0] ?? '');
  const ranges: CharacterRange[] = [];
  let joining = false;
  for (const [index, [token, short, long]] of tokens.entries()) {
    if (/^[ {}]$/.test(token)) continue;
    const hex = short ?? long;
    const codePoint = hex ? parseInt(hex, 16) : (token.replace(/^\\(?=.)/s, '').codePointAt(0) ?? 0);
    const previous = ranges.at(-1);
    const joins: boolean = token === '-' && !joining && !separates(index - 1) && !separates(index + 1);
    if (joining && previous) previous.last = codePoint;
    else if (!joins) ranges.push({ first: codePoint, last: codePoint });
    joining = joins;
  }
  return ranges;
}
