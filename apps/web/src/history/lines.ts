export interface LineChange {
  change: 'added' | 'removed';
  /** Counted from 1, in the text that has it. */
  line: number;
  text: string;
}

/** Past this many pairs of lines, all that lies between the first and the last change is shown as replaced. */
const MAX_PAIRS = 9_000_000;

/** The fewest lines to remove and add that turn one text into another. */
export function lineChanges(before: string, after: string): LineChange[] {
  const [old, young] = [linesOf(before), linesOf(after)];
  let start = 0;
  while (start < old.length && old[start] === young[start]) start++;
  while (Math.min(old.length, young.length) > start && old.at(-1) === young.at(-1)) {
    old.pop();
    young.pop();
  }
  const shared = sharedLengths(old.slice(start), young.slice(start));
  const changes: LineChange[] = [];
  for (let [from, to] = [start, start]; from < old.length || to < young.length;) {
    const [gone, come] = [old[from], young[to]];
    const isBetterRemoved = shared(from - start + 1, to - start) >= shared(from - start, to - start + 1);
    if (gone === come) [from, to] = [from + 1, to + 1];
    else if (gone !== undefined && isBetterRemoved) changes.push({ change: 'removed', line: ++from, text: gone });
    else changes.push({ change: 'added', line: ++to, text: come ?? '' });
  }
  return changes;
}

function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

/** For a place in each list, the length of the longest common subsequence of what follows. */
function sharedLengths(old: string[], young: string[]): (from: number, to: number) => number {
  if (old.length * young.length > MAX_PAIRS) return () => 0;
  const table = new Uint16Array(old.length * young.length);
  const at = (from: number, to: number) => (to < young.length ? (table[from * young.length + to] ?? 0) : 0);
  for (let from = old.length - 1; from >= 0; from--) {
    for (let to = young.length - 1; to >= 0; to--) {
      table[from * young.length + to] =
        old[from] === young[to] ? at(from + 1, to + 1) + 1 : Math.max(at(from + 1, to), at(from, to + 1));
    }
  }
  return at;
}
