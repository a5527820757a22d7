import { sampleOf } from './sample.js';
import { addVote, type Votes } from './votes.js';

const ORDER = 4;
const MOST_WORDS = 20_000;
const EDGE = '\t';

/** How much a spelling looks like the known ones: runs of four letters, with Witten–Bell smoothing. */
export class LetterModel {
  private readonly contexts = new Map<string, { total: number; next: Votes }>();

  constructor(words: string[]) {
    for (const word of sampleOf(words, MOST_WORDS)) {
      const text = EDGE + word + EDGE;
      for (let at = 1; at < text.length; at++) {
        for (let length = 0; length < ORDER && length <= at; length++) {
          const before = text.slice(at - length, at);
          let context = this.contexts.get(before);
          if (!context) this.contexts.set(before, (context = { total: 0, next: new Map() }));
          context.total++;
          addVote(context.next, text[at], 1);
        }
      }
    }
  }

  logProbability(word: string): number {
    const text = EDGE + word + EDGE;
    let sum = 0;
    for (let at = 1; at < text.length; at++) {
      let probability = 0.01;
      for (let length = 0; length < ORDER && length <= at; length++) {
        const context = this.contexts.get(text.slice(at - length, at));
        if (!context) break;
        const { total, next } = context;
        probability = ((next.get(text.charAt(at)) ?? 0) + next.size * probability) / (total + next.size);
      }
      sum += Math.log(probability);
    }
    return sum;
  }
}
