import { diffArrays } from 'diff';

/** Past this many changed lines the search takes too long, and the whole text is shown as replaced. */
const MAX_CHANGES = 2000;

/** The fewest lines to take out and put in, each with its number in its own text. */
export function changedLines(before: string, after: string): string[] {
  const [was = [], is = []] = [before, after].map((text) => (text === '' ? [] : text.replace(/\n$/, '').split('\n')));
  const runs = diffArrays(was, is, { maxEditLength: MAX_CHANGES }) ?? [
    { value: was, added: false, removed: true },
    { value: is, added: true, removed: false },
  ];
  let [old, now] = [0, 0];
  return runs.flatMap(({ value, added, removed }) => {
    if (removed) return value.map((line) => `  - ${++old}: ${line}`);
    if (added) return value.map((line) => `  + ${++now}: ${line}`);
    [old, now] = [old + value.length, now + value.length];
    return [];
  });
}
