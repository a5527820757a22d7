import { groupBy } from '#core';
import { addVote, normalized, totalOf, type Votes } from './votes.js';

/** How much a narrower circle of words defers to the wider one, for each choice that it is split between. */
const DEFERENCE = 0.8;

export interface Precedent<Choice> {
  /** What the word is compared by, from the start: reversed, to compare endings. */
  key: string;
  choice: Choice;
}

/**
 * Votes by analogy. All words vote, then those that share one letter of the key, then two, and so on; each circle
 * refines the shares of the last, as in Witten–Bell smoothing. It is a trie that grows only where it is asked.
 */
export class Analogies<Choice> {
  private readonly counts: Votes<Choice> = new Map();
  private branches?: Map<string | undefined, Precedent<Choice>[] | Analogies<Choice>>;

  constructor(
    private readonly precedents: Precedent<Choice>[],
    private readonly depth = 0,
  ) {
    for (const { choice } of precedents) addVote(this.counts, choice, 1);
  }

  vote(key: string, fits: (choice: Choice) => boolean = () => true): Votes<Choice> {
    const shares = normalized(new Map([...this.counts].filter(([choice]) => fits(choice))));
    for (let circle = this.narrower(key); circle; circle = circle.narrower(key)) {
      const counts = new Map([...circle.counts].filter(([choice]) => shares.has(choice)));
      if (counts.size === 0) break;
      const prior = DEFERENCE * counts.size;
      const total = totalOf(counts) + prior;
      for (const [choice, share] of shares) shares.set(choice, ((counts.get(choice) ?? 0) + prior * share) / total);
    }
    return shares;
  }

  shareOf(test: (choice: Choice) => boolean): number {
    return totalOf(new Map([...this.counts].filter(([choice]) => test(choice)))) / this.precedents.length;
  }

  private narrower(key: string): Analogies<Choice> | undefined {
    if (this.depth > key.length) return undefined;
    this.branches ??= groupBy(this.precedents, (precedent) => precedent.key[this.depth]);
    let branch = this.branches.get(key[this.depth]);
    if (Array.isArray(branch)) this.branches.set(key[this.depth], (branch = new Analogies(branch, this.depth + 1)));
    return branch;
  }
}
