import { groupBy } from '#core';
import { isVowel } from '../../engine/index.js';
import { sharedBeginning } from '../likeness.js';
import type { Pair } from './cells.js';
import { sampleOf } from './sample.js';
import { addVote, leaders, totalOf, type Votes } from './votes.js';

/** Harmony shows in a few dozen words of each cell, or not at all. */
const SAMPLE = { cells: 300, words: 30 };

/** A form as what it keeps of its lemma, and the ending after that. */
function split({ lemma, form }: Pair) {
  const kept = sharedBeginning(lemma, form);
  const stem = form.slice(0, kept);
  return { stem, vowel: Array.from(stem).findLast(isVowel) ?? '', ending: Array.from(form.slice(kept)) };
}
type Split = ReturnType<typeof split>;

/** Which vowels of endings stand in for each other, and which of them follows which vowel. */
export class Harmony {
  private readonly alternations = new Map<string, Votes>();
  private readonly successors = new Map<string, Votes>();
  private readonly frequencies: Votes = new Map();
  private readonly choices = new Map<string, string>();

  /** Gives nothing unless respelling one word's ending for another's stem mends far more than it spoils. */
  static learn(cells: Pair[][]): Harmony | undefined {
    const samples = sampleOf(cells, SAMPLE.cells).map((pairs) => sampleOf(pairs, SAMPLE.words).map(split));
    const frame = ({ ending }: Split) => ending.map((letter) => (isVowel(letter) ? '\t' : letter)).join('');
    const twins = samples
      .flatMap((splits) => [...groupBy(splits, frame).values()])
      .flatMap((alike) => alike.flatMap((one) => alike.map((other) => [one, other] as const)))
      .filter(([one, other]) => one.vowel !== other.vowel);
    const harmony = new Harmony(samples.flat(), twins);
    let [mended, spoiled] = [0, 0];
    for (const [one, other] of twins) {
      const wanted = other.ending.join('');
      const [before, after] = [one.ending.join(''), harmony.respelled(other.vowel, one.ending)];
      if (before !== wanted && after === wanted) mended++;
      if (before === wanted && after !== wanted) spoiled++;
    }
    return mended > 3 * spoiled && mended > twins.length / 5 ? harmony : undefined;
  }

  private constructor(splits: Split[], twins: (readonly [Split, Split])[]) {
    const count = (table: Map<string, Votes>, given: string, vowel: string | undefined) => {
      const votes = table.get(given) ?? new Map<string, number>();
      addVote(votes, vowel, 1);
      table.set(given, votes);
    };
    for (const { vowel: first, ending } of splits) {
      let previous = first;
      for (const vowel of ending.filter(isVowel)) {
        count(this.successors, previous, vowel);
        addVote(this.frequencies, (previous = vowel), 1);
      }
    }
    for (const [one, other] of twins) {
      one.ending.forEach((letter, at) => isVowel(letter) && count(this.alternations, letter, other.ending[at]));
    }
  }

  /** The vowel that a form's ending answers to. */
  triggerOf(pair: Pair): string {
    return split(pair).vowel;
  }

  /** Fits to its stem a form whose ending was borrowed from a word with the given trigger, or with an unknown one. */
  adapt(pair: Pair, trigger?: string): string {
    const { stem, vowel, ending } = split(pair);
    return vowel === trigger ? pair.form : stem + this.respelled(vowel, ending);
  }

  private respelled(trigger: string, ending: string[]): string {
    let previous = trigger;
    return ending.map((letter) => (isVowel(letter) ? (previous = this.choose(letter, previous)) : letter)).join('');
  }

  private choose(vowel: string, previous: string): string {
    let choice = this.choices.get(vowel + previous);
    if (choice !== undefined) return choice;
    const successors = this.successors.get(previous);
    const scores: Votes = new Map();
    for (const [other, count] of this.alternations.get(vowel) ?? []) {
      const lift = (successors?.get(other) ?? 0) / (this.frequencies.get(other) ?? 1) + 1 / totalOf(this.frequencies);
      scores.set(other, count * lift);
    }
    choice = leaders(scores, 1)[0]?.[0] ?? vowel;
    this.choices.set(vowel + previous, choice);
    return choice;
  }
}
