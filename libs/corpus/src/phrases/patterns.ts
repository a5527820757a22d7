import type { Token } from '../encoding/units.js';

/** Words, and shapes in capitals. Nothing repeats, so a match costs no more than the pattern's length. */
export type Pattern = readonly string[];

/** The number of each month, by its names in lower case. */
export type Months = ReadonlyMap<string, number>;

const SHAPES = new Map([
  ['DAY', /^(0?[1-9]|[12]\d|3[01])(\p{Ll}{2})?$/u],
  ['YEAR', /^(1\d|20)\d\d$/],
  ['EARLY_YEAR', /^[1-9]\d\d$/],
  ['DECADE', /^(1\d|20)\d0\p{Ll}$/u],
  ['MONTH_NUMBER', /^(0[1-9]|1[0-2])$/],
  ['NUMERIC_DATE', /^(\d{4}-[01]\d-[0-3]\d|[0-3]?\d([./])[0-3]?\d\2\d{4})$/],
  ['DIGITS', /^\d+$/],
]);
export const SHAPE_NAMES = ['MONTH', ...SHAPES.keys()];

/** A spelling as the lists hold it: a scanner may or may not leave an abbreviation its full stop. */
export function keyOf(text: string): string {
  return (text.length > 1 && text.endsWith('.') ? text.slice(0, -1) : text).toLowerCase();
}

export function isCapitalized(text: string): boolean {
  // Most words begin with three small letters, or are shorter.
  if (isSmall(text, 0) && isSmall(text, 1) && isSmall(text, 2)) return false;
  return /^(\p{Ll}{1,2}['’-])?[\p{Lu}\p{Lt}]/u.test(text);
}

function isSmall(text: string, index: number): boolean {
  return index >= text.length || (text.charCodeAt(index) >= 97 && text.charCodeAt(index) <= 122);
}

export function matches(pattern: Pattern, tokens: readonly Token[], start: number, months: Months): boolean {
  return pattern.every((wanted, offset) => {
    const token = tokens[start + offset];
    if (!token) return false;
    if (wanted === 'MONTH') return months.has(keyOf(token.text));
    const surplus = token.text.length - wanted.length;
    return SHAPES.get(wanted)?.test(token.text) ?? ((surplus === 0 || surplus === 1) && wanted === keyOf(token.text));
  });
}
