import { diffArrays } from 'diff';
import { generateNKeysBetween } from 'fractional-indexing';

/** The exact difference costs the square of this. */
const MOST_EDITS = 1000;
/** Rows inserted at one place, again and again, lengthen the positions there. */
export const MAX_POSITION_LENGTH = 200;
const UNMATCHED = -1;

/** A table's rows in order, each as a number that equal rows share. */
export interface Placed {
  rows: number[];
  positions: string[];
}

/**
 * Ascending positions for a table's new rows. As many as can keep theirs do, and a row that stands in place of another
 * takes its position, so that an insertion, a deletion or an edit is one change.
 */
export function positionsFor(rows: number[], old: Placed): string[] {
  const matches = match(old.rows, rows);
  const positions: string[] = [];
  let unused = 0;
  for (let index = 0; index <= rows.length; index++) {
    const kept = matches[index] ?? old.rows.length;
    if (kept === UNMATCHED) continue;
    for (const position of old.positions.slice(unused, Math.min(kept, unused + index - positions.length))) {
      positions.push(position);
    }
    const next = old.positions[kept];
    for (const position of generateNKeysBetween(positions.at(-1), next, index - positions.length)) {
      if (position.length > MAX_POSITION_LENGTH) return generateNKeysBetween(null, null, rows.length);
      positions.push(position);
    }
    if (next !== undefined) positions.push(next);
    unused = kept + 1;
  }
  return positions;
}

/** For each new row, the index of the old one that it is. These ascend. */
function match(before: number[], after: number[]): Int32Array {
  const matches = new Int32Array(after.length).fill(UNMATCHED);
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  for (; head < shorter && before[head] === after[head]; head++) matches[head] = head;
  for (; head + tail < shorter && before.at(-tail - 1) === after.at(-tail - 1); tail++) {
    matches[after.length - tail - 1] = before.length - tail - 1;
  }
  if (head + tail === shorter) return matches;

  const [from, to] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
  for (const [old, fresh] of exactPairs(from, to) ?? likelyPairs(from, to)) matches[head + fresh] = head + old;
  return matches;
}

type Pairs = Iterable<[before: number, after: number]>;

function exactPairs(before: number[], after: number[]): Pairs | undefined {
  const changes = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  return changes && pairsIn(changes);
}

function* pairsIn(changes: { added: boolean; removed: boolean; count: number }[]): Pairs {
  let [old, fresh] = [0, 0];
  for (const { added, removed, count } of changes) {
    if (added) fresh += count;
    else if (removed) old += count;
    else for (let step = 0; step < count; step++) yield [old++, fresh++];
  }
}

/** Pairs the repeats of a row in turn, and keeps the longest run of pairs that ascends. Exact if no row is repeated. */
function* likelyPairs(before: number[], after: number[]): Pairs {
  const first = new Map<number, number>();
  const repeat = new Int32Array(before.length);
  before.reduceRight((_, row, index) => {
    repeat[index] = first.get(row) ?? UNMATCHED;
    return first.set(row, index);
  }, first);

  interface Run {
    old: number;
    fresh: number;
    rest?: Run;
  }
  const bestOfLength: Run[] = [];
  after.forEach((row, fresh) => {
    const old = first.get(row) ?? UNMATCHED;
    if (old === UNMATCHED) return;
    first.set(row, repeat[old] ?? UNMATCHED);
    let [low, high] = [0, bestOfLength.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((bestOfLength[middle]?.old ?? Infinity) < old) low = middle + 1;
      else high = middle;
    }
    bestOfLength[low] = { old, fresh, rest: low > 0 ? bestOfLength[low - 1] : undefined };
  });
  for (let run = bestOfLength.at(-1); run; run = run.rest) yield [run.old, run.fresh];
}
