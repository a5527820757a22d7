import type { Homogeneity } from './answers.js';

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** How often something occurs among how many. */
export interface Rate {
  count: number;
  size: number;
}

const surprise = (observed: number, expected: number) => (observed > 0 ? observed * Math.log(observed / expected) : 0);

/** Dunning's G² for the difference between two rates, over all four cells of their table. */
export function logLikelihood(...rates: [Rate, Rate]): number {
  const pooled = sum(rates.map(({ count }) => count)) / sum(rates.map(({ size }) => size));
  const cells = rates.map(
    ({ count, size }) => surprise(count, size * pooled) + surprise(size - count, size * (1 - pooled)),
  );
  return Math.max(0, 2 * sum(cells));
}

/**
 * The moving-average type–token ratio: the mean share of different words in every stretch of one length. The plain
 * ratio falls as a text grows, and this does not. Null for a text that is shorter than the window.
 */
export function movingTypeTokenRatio(words: readonly string[], window: number): number | null {
  if (words.length < window) return null;
  const inWindow = new Map<string, number>();
  let types = 0;
  for (const [index, word] of words.entries()) {
    inWindow.set(word, (inWindow.get(word) ?? 0) + 1);
    const leaving = words[index - window];
    if (leaving !== undefined) {
      const left = (inWindow.get(leaving) ?? 0) - 1;
      if (left > 0) inWindow.set(leaving, left);
      else inWindow.delete(leaving);
    }
    if (index >= window - 1) types += inWindow.size;
  }
  return types / (words.length - window + 1) / window;
}

/** The Jensen–Shannon distance of two lists of counts: 0 if their proportions agree, 1 if they share nothing. */
export function jensenShannonDistance(first: number[], second: number[]): number {
  const [firstSize, secondSize] = [sum(first), sum(second)];
  const terms = first.map((count, index) => {
    const [p, q] = [count / firstSize, (second[index] ?? 0) / secondSize];
    return surprise(p, (p + q) / 2) + surprise(q, (p + q) / 2);
  });
  return Math.sqrt(Math.max(0, sum(terms) / 2 / Math.LN2));
}

/** The chance of a χ² at least this large. For whole degrees of freedom it is a finite sum. */
export function chiSquareTail(chiSquare: number, degreesOfFreedom: number): number {
  if (chiSquare <= 0) return 1;
  const half = chiSquare / 2;
  const odd = degreesOfFreedom % 2 === 1;
  let tail = odd ? complementaryError(Math.sqrt(half)) : 0;
  // Terms are kept as logarithms, since with many degrees of freedom the first of them underflow.
  let term = odd ? -half + Math.log(2 * Math.sqrt(half / Math.PI)) : -half;
  for (let order = odd ? 0.5 : 0; order < degreesOfFreedom / 2; order++) {
    tail += Math.exp(term);
    term += Math.log(half / (order + 1));
  }
  return Math.min(1, tail);
}

/** erfc, by its series near zero and by Laplace's continued fraction beyond. */
function complementaryError(x: number): number {
  const density = Math.exp(-x * x) / Math.sqrt(Math.PI);
  let value = x < 2 ? 1 : x;
  for (let n = 100; n > 0; n--) value = x < 2 ? 1 + (value * 2 * x * x) / (2 * n + 1) : x + n / 2 / value;
  return x < 2 ? 1 - 2 * x * density * value : density / value;
}

/** Below this expected count in a cell, χ² no longer follows its distribution. */
const LEAST_EXPECTED = 5;

/**
 * Pearson's test that the rows of a table of counts come from one distribution. The rarest columns are pooled until
 * every cell is expected often enough, and the answer is null if that leaves only one.
 */
export function testHomogeneity(rows: number[][]): Homogeneity | null {
  const sizes = rows.map(sum);
  const total = sum(sizes);
  const isAmple = (column: number[]) => sum(column) * Math.min(...sizes) >= LEAST_EXPECTED * total;
  const rarestFirst = (rows[0] ?? []).map((_, index) => rows.map((row) => row[index] ?? 0));
  rarestFirst.sort((a, b) => sum(a) - sum(b));

  const columns: number[][] = [];
  for (const column of rarestFirst) {
    const [pool] = columns;
    if (!pool || (isAmple(pool) && isAmple(column))) columns.push(column);
    else columns[0] = pool.map((count, row) => count + (column[row] ?? 0));
  }
  if (rows.length < 2 || columns.length < 2 || sizes.includes(0)) return null;

  const cells = columns.flatMap((column) =>
    sizes.map((size, row) => {
      const expected = (sum(column) * size) / total;
      return ((column[row] ?? 0) - expected) ** 2 / expected;
    }),
  );
  const [chiSquare, degreesOfFreedom] = [sum(cells), (rows.length - 1) * (columns.length - 1)];
  return { chiSquare, degreesOfFreedom, pValue: chiSquareTail(chiSquare, degreesOfFreedom) };
}
