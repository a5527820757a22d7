import { diffArrays } from 'diff';

export interface LineChange {
  change: 'added' | 'removed';
  /** Counted from 1, in the text that has it. */
  line: number;
  text: string;
}

/** Past this many changed lines the search would hold up the page, and the whole text is shown as replaced. */
const MAX_CHANGES = 2000;

/** The fewest lines to remove and add that turn one text into another. */
export function lineChanges(before: string, after: string): LineChange[] {
  const [old, young] = [linesOf(before), linesOf(after)];
  const runs = diffArrays(old, young, { maxEditLength: MAX_CHANGES }) ?? [
    { value: old, added: false, removed: true },
    { value: young, added: true, removed: false },
  ];
  let [from, to] = [0, 0];
  return runs.flatMap(({ value, added, removed }): LineChange[] => {
    if (removed) return value.map((text) => ({ change: 'removed', line: ++from, text }));
    if (added) return value.map((text) => ({ change: 'added', line: ++to, text }));
    [from, to] = [from + value.length, to + value.length];
    return [];
  });
}

function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}
