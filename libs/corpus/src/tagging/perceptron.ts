import { detached } from '#core';
import { WORD_CLASSES, type WordClass } from '../dictionary/words.js';
import { CONDITIONS, type Scene } from '../encoding/learned/conditions.js';
import type { LearnedRule } from '../encoding/learned/notation.js';

export interface Example {
  scene: Scene;
  /** Null for a word whose class is not given. */
  answers: (WordClass | null)[];
}

const CLASSES = WORD_CLASSES.length;
const ROUNDS = 8;
/** What the verdict of the written rules starts with, so that a small file corrects them and does not replace them. */
const HEAD_START = 12;
/** The right class must win by this much, or the weights are corrected. */
const MARGIN = 8;
/** Weights are stored in tenths of a correction. */
const SCALE = 10;
/** A large file gives more light weights than are worth their room. In a small one, they are all that it teaches. */
const PRUNING = { antecedents: 10_000, leastWeight: 12 };

/** An averaged perceptron. The same examples give the same rules. */
export function* learnRules(examples: Example[]): Generator<undefined, LearnedRule[]> {
  const { antecedents, cases, answers } = yield* tabulate(examples);
  const weights = new Int32Array(antecedents.length * CLASSES);
  // Each correction times the step at which it was made, from which the average follows in one subtraction.
  const dated = new Float64Array(weights.length);
  for (let index = 0; index < CLASSES; index++) weights[index * CLASSES + index] = HEAD_START;
  const scores = new Int32Array(CLASSES);
  let step = 0;

  function correct(index: number, change: number): void {
    weights[index] = (weights[index] ?? 0) + change;
    dated[index] = (dated[index] ?? 0) + change * step;
  }

  for (const word of shuffledRounds(answers.length)) {
    const holding = cases.subarray(word * CONDITIONS.length, (word + 1) * CONDITIONS.length);
    const right = answers[word] ?? 0;
    scores.fill(0);
    for (const antecedent of holding) {
      if (antecedent < 0) continue;
      for (let index = 0; index < CLASSES; index++) {
        scores[index] = (scores[index] ?? 0) + (weights[antecedent * CLASSES + index] ?? 0);
      }
    }
    let rival = right === 0 ? 1 : 0;
    for (let index = 0; index < CLASSES; index++) {
      if (index !== right && (scores[index] ?? 0) > (scores[rival] ?? 0)) rival = index;
    }
    if ((scores[right] ?? 0) - (scores[rival] ?? 0) < MARGIN) {
      for (const antecedent of holding.filter((each) => each >= 0)) {
        correct(antecedent * CLASSES + right, 1);
        correct(antecedent * CLASSES + rival, -1);
      }
    }
    if (++step % 1000 === 0) yield;
  }

  const least = antecedents.length > PRUNING.antecedents ? PRUNING.leastWeight : 1;
  return antecedents.flatMap((antecedent, number) => {
    const kept = WORD_CLASSES.flatMap((wordClass, index): LearnedRule['weights'] => {
      const at = number * CLASSES + index;
      const average = Math.round(SCALE * ((weights[at] ?? 0) - (dated[at] ?? 0) / step));
      return Math.abs(average) >= least ? [[wordClass, average]] : [];
    });
    return kept.length > 0 ? [{ ...antecedent, weights: kept.sort((a, b) => b[1] - a[1]) }] : [];
  });
}

/**
 * Numbers the antecedents, the verdicts first, and gives each word a row of those that hold for it. One that holds
 * only once teaches nothing general, and is -1, unless it is the word itself.
 */
function* tabulate(examples: Example[]) {
  const words = examples.flatMap(({ scene, answers }) =>
    answers.flatMap((answer, at) => (answer ? [{ scene, at, answer }] : [])),
  );
  const antecedents = WORD_CLASSES.map((value: string) => ({ condition: 'verdict', value }));
  const cases = new Int32Array(words.length * CONDITIONS.length).fill(-1);
  for (const [column, [condition, valueAt]] of CONDITIONS.entries()) {
    const numbers = new Map<string, number>(condition === 'verdict' ? WORD_CLASSES.map((each, at) => [each, at]) : []);
    const firstSeen = new Map<string, number>();
    words.forEach(({ scene, at }, word) => {
      const value = valueAt(scene, at);
      const cell = word * CONDITIONS.length + column;
      let number = numbers.get(value);
      if (number === undefined) {
        const first = condition === 'word' ? cell : firstSeen.get(value);
        if (first === undefined) return void firstSeen.set(value, cell);
        number = antecedents.push({ condition, value: detached(value) }) - 1;
        numbers.set(value, number);
        cases[first] = number;
      }
      cases[cell] = number;
    });
    yield;
  }
  return { antecedents, cases, answers: words.map(({ answer }) => WORD_CLASSES.indexOf(answer)) };
}

/** Files come sorted by genre, and the last would otherwise count most. The generator is Park and Miller's. */
function* shuffledRounds(length: number): Generator<number> {
  const order = Array.from({ length }, (_, index) => index);
  let seed = 1;
  for (let round = 0; round < ROUNDS; round++) {
    for (let at = length - 1; at > 0; at--) {
      seed = (seed * 48_271) % 2_147_483_647;
      const other = seed % (at + 1);
      [order[at], order[other]] = [order[other] ?? 0, order[at] ?? 0];
    }
    yield* order;
  }
}
