import { keyOf, type Months } from '../phrases/patterns.js';

/** The words of a name, without case or the marks around them. */
export function wordsOf(name: string): string[] {
  return (
    name
      .normalize('NFC')
      .toLowerCase()
      .replaceAll('’', "'")
      .match(/[\p{L}\p{M}\p{N}]+(?:'[\p{L}\p{M}\p{N}]+)*/gu) ?? []
  );
}

/** Whether the words of one name are found in another, in order. An initial stands for any but the last word. */
export function isPartOf(part: readonly string[], whole: readonly string[]): boolean {
  let found = 0;
  for (const word of whole) {
    const wanted = part[found];
    if (wanted === undefined) break;
    const isInitial =
      (wanted.length === 1 && word.startsWith(wanted)) || (word.length === 1 && wanted.startsWith(word));
    if (word === wanted || (isInitial && found < part.length - 1)) found++;
  }
  return found > 0 && found === part.length;
}

/** `Einstein` finds Albert Einstein, and so does `Albert H. Einstein`; `Hermann Einstein` does not. */
export function findsName(asked: readonly string[], name: readonly string[]): boolean {
  return isPartOf(asked, name) || (name.length > 1 && asked.at(-1) === name.at(-1) && isPartOf(name, asked));
}

/** Year, month and day, as far as a date gives them; nothing if it has no year. Of a period, its start. */
export function calendarOf(date: string, months: Months): number[] {
  const [, ...iso] = /^(\d{4})-(\d\d)(?:-(\d\d))?$/.exec(date) ?? [];
  if (iso.length > 0) return iso.filter(Boolean).map(Number);
  const numbers = date.match(/\d+/g) ?? [];
  const month = (date.match(/\p{L}+/gu) ?? []).map((word) => months.get(keyOf(word))).find(Boolean);
  const year = numbers.find((digits) => digits.length > 2) ?? (month ? numbers[1] : numbers[0]);
  if (year === undefined) return [];
  const day = numbers.find((digits) => digits.length <= 2);
  return [year, month, month && day].filter(Boolean).map(Number);
}

/** By what both give, so that 1879 equals March 14, 1879. NaN if either has no year. */
export function compareDates(a: readonly number[], b: readonly number[]): number {
  if (a.length === 0 || b.length === 0) return NaN;
  return a.map((part, index) => part - (b[index] ?? part)).find((difference) => difference !== 0) ?? 0;
}
