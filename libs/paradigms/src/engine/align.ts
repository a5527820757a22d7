import { isVowel } from './letters.js';

/** Letters that a base and its form share, with where they start in each. */
export interface Run {
  base: number;
  form: number;
  length: number;
}

export interface Alignment {
  /** From left to right. */
  runs: Run[];
  /** The weightiest of them. */
  stem: Run;
}

type Span = readonly [start: number, end: number];

/**
 * Finds the weightiest shared run, then does the same on either side of it. Edit distance would scatter matches over
 * the affixes, and transforms made from those fit no other word.
 */
export function align(base: string[], form: string[]): Alignment | undefined {
  // Consonants carry a stem through its alternations, so they count for more.
  const weights = base.map((letter) => (isVowel(letter) ? 2 : 3));

  function weightiest([baseStart, baseEnd]: Span, [formStart, formEnd]: Span, diagonal: number): Run | undefined {
    let best: Run | undefined;
    let bestScore = 0;
    for (let i = baseStart; i < baseEnd; i++) {
      for (let j = formStart; j < formEnd; j++) {
        if (base[i] !== form[j] || (i > baseStart && j > formStart && base[i - 1] === form[j - 1])) continue;
        let [length, weight] = [0, 0];
        while (i + length < baseEnd && j + length < formEnd && base[i + length] === form[j + length]) {
          weight += weights[i + length++] ?? 0;
        }
        // Of equal runs, the one that has moved least from its neighbour.
        const score = weight + 1 / (2 + Math.abs(j - i - diagonal));
        if (score > bestScore) [best, bestScore] = [{ base: i, form: j, length }, score];
      }
    }
    return best;
  }

  function around(run: Run, inBase: Span, inForm: Span): Run[] {
    const within = (baseSpan: Span, formSpan: Span) => {
      const found = weightiest(baseSpan, formSpan, run.form - run.base);
      return found ? around(found, baseSpan, formSpan) : [];
    };
    return [
      ...within([inBase[0], run.base], [inForm[0], run.form]),
      run,
      ...within([run.base + run.length, inBase[1]], [run.form + run.length, inForm[1]]),
    ];
  }

  const stem = weightiest([0, base.length], [0, form.length], 0);
  if (!stem) return undefined;
  const runs = around(stem, [0, base.length], [0, form.length]);

  /** An affix often shares vowels with the base by chance, or one letter far from its place. */
  function isChance(run: Run | undefined, inner: Run | undefined): boolean {
    if (!run || !inner || run === stem || run.base + run.form === 0) return false;
    if (run.base + run.length === base.length && run.form + run.length === form.length) return false;
    const drift = Math.abs(run.form - run.base - (inner.form - inner.base));
    return (run.length === 1 && drift > 1) || base.slice(run.base, run.base + run.length).every(isVowel);
  }
  while (isChance(runs.at(-1), runs.at(-2))) runs.pop();
  while (isChance(runs[0], runs[1])) runs.shift();
  return { runs, stem };
}
