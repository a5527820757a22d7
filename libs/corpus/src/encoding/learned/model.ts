import { WORD_CLASSES, type Reading, type WordClass } from '../../dictionary/words.js';
import { readingAs } from '../readings.js';
import type { Expert } from '../rules/expert.js';
import type { Slot } from '../slots.js';
import type { Choice } from '../units.js';
import { CONDITIONS, sceneOf, type Scene } from './conditions.js';
import type { LearnedWord, Lessons } from './notation.js';

/** Pairs of an index into `WORD_CLASSES` and a weight. */
type Weights = [number, number][];

const EXPLAINED_CANDIDATES = 3;

/** What `text train` has taught. Its rules add up, and have the last word on a class. */
export class Model {
  private readonly weights = new Map(CONDITIONS.map(([name]) => [name, new Map<string, Weights>()]));
  private readonly words: Map<string, LearnedWord>;
  private readonly readings = new WeakMap<Slot['spelling'], Map<Reading | WordClass, Reading>>();
  private readonly hasRules: boolean;

  constructor(
    { rules, words }: Lessons,
    private readonly expert: Expert,
  ) {
    for (const { condition, value, weights } of rules) {
      const byValue = this.weights.get(condition);
      const added = weights.map(([wordClass, weight]): [number, number] => [WORD_CLASSES.indexOf(wordClass), weight]);
      byValue?.set(value, [...(byValue.get(value) ?? []), ...added]);
    }
    this.words = new Map(words.map((word) => [`${word.wordClass} ${word.text}`, word]));
    this.hasRules = rules.length > 0;
  }

  revise(slots: Slot[], choices?: Choice[][]): void {
    if (!this.hasRules && this.words.size === 0) return;
    const scene = sceneOf(slots);
    slots.forEach((slot, at) => {
      const wordClass = this.hasRules ? this.classify(scene, slot, at, choices?.[at]) : slot.reading.wordClass;
      slots[at] = slot.spelling.readAs(this.readingIn(wordClass, slots, slot, at));
    });
  }

  /** A tie goes to the verdict of the written rules. */
  private classify(scene: Scene, { reading }: Slot, at: number, choices?: Choice[]): WordClass {
    const scores = new Array<number>(WORD_CLASSES.length).fill(0);
    const reasons = choices && WORD_CLASSES.map((): Choice['candidates'][number]['rules'] => []);
    for (const [name, condition] of CONDITIONS) {
      const value = condition(scene, at);
      for (const [index, weight] of this.weights.get(name)?.get(value) ?? []) {
        scores[index] = (scores[index] ?? 0) + weight;
        reasons?.[index]?.push({ name: `learned ${name}=${value}`, weight });
      }
    }
    const best = bestOf(scores, WORD_CLASSES.indexOf(reading.wordClass));
    if (reasons && (choices.length > 0 || WORD_CLASSES[best] !== reading.wordClass)) {
      const candidates = WORD_CLASSES.map((value, index) => ({
        value,
        weight: scores[index] ?? 0,
        rules: reasons[index]?.sort((a, b) => b.weight - a.weight) ?? [],
      }));
      const ranked = [...candidates.splice(best, 1), ...candidates.sort((a, b) => b.weight - a.weight)];
      choices.push({ about: 'class', candidates: ranked.slice(0, EXPLAINED_CANDIDATES) });
    }
    return WORD_CLASSES[best] ?? reading.wordClass;
  }

  /** The same word in the same class gives the same object, which the rules for features are indexed by. */
  private readingIn(wordClass: WordClass, slots: Slot[], { spelling, reading }: Slot, at: number): Reading {
    const listed = reading.wordClass === wordClass ? reading : this.expert.chooseForm(wordClass, slots, at);
    const learned =
      this.words.get(`${wordClass} ${spelling.text}`) ??
      (wordClass === 'PROPN' ? undefined : this.words.get(`${wordClass} ${spelling.folded}`));
    if (listed && !learned) return listed;
    const made = this.readings.get(spelling) ?? new Map<Reading | WordClass, Reading>();
    const found =
      made.get(listed ?? wordClass) ??
      readingAs(wordClass, spelling.text, listed ?? spelling.readings[0] ?? reading, learned);
    this.readings.set(spelling, made.set(listed ?? wordClass, found));
    return found;
  }
}

export function bestOf(scores: ArrayLike<number>, favoured: number): number {
  let best = favoured;
  for (let index = 0; index < scores.length; index++) if ((scores[index] ?? 0) > (scores[best] ?? 0)) best = index;
  return best;
}
