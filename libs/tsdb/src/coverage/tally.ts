import { z } from 'zod';
import type { VarietyUid } from '#core';
import { spelled } from '#paradigms';

export const Share = z
  .object({ total: z.int(), covered: z.int(), share: z.number().nullable().describe('From 0 to 1. Null of none.') })
  .meta({ id: 'CoveredShare' });
export type Share = z.infer<typeof Share>;

export const UnknownWord = z
  .object({
    word: z.string().describe('In lower case if any item has it so.'),
    occurrences: z.int(),
    items: z.int().describe('How many items have it.'),
    example: z.object({ id: z.string().nullable(), input: z.string() }).describe('The first of them.'),
  })
  .meta({ id: 'UncoveredWord' });
export type UnknownWord = z.infer<typeof UnknownWord>;

/** Adds up what is unknown, item by item. */
export class Tally {
  private readonly words = new Map<string, UnknownWord>();
  private readonly counts = { items: { total: 0, covered: 0 }, tokens: { total: 0, covered: 0 } };

  constructor(private readonly variety: VarietyUid) {}

  /** Takes the unknown words of each of an item's tokens. */
  add(example: UnknownWord['example'], tokens: string[][]): void {
    const covered = tokens.filter((unknown) => unknown.length === 0).length;
    this.counts.tokens.total += tokens.length;
    this.counts.tokens.covered += covered;
    this.counts.items.total++;
    if (covered === tokens.length) this.counts.items.covered++;

    const seen = new Set<UnknownWord>();
    for (const word of tokens.flat()) {
      const key = spelled(word, this.variety);
      const entry = this.words.get(key) ?? { word, occurrences: 0, items: 0, example };
      this.words.set(key, entry);
      if (word === word.toLowerCase()) entry.word = word;
      entry.occurrences++;
      seen.add(entry);
    }
    for (const entry of seen) entry.items++;
  }

  share(of: 'items' | 'tokens'): Share {
    const { total, covered } = this.counts[of];
    return { total, covered, share: total === 0 ? null : covered / total };
  }

  byFrequency(): UnknownWord[] {
    return [...this.words]
      .sort(([aKey, a], [bKey, b]) => b.occurrences - a.occurrences || b.items - a.items || (aKey < bKey ? -1 : 1))
      .map(([, word]) => word);
  }
}
