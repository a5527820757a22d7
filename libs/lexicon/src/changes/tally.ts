import { z } from 'zod';
import { DocumentTally } from '../documents/difference.js';
import { kindOf, type Fact, type Kind } from '../meanings/facts.js';

export const Counts = z
  .object({
    meanings: z.int(),
    denotations: z.int(),
    definitions: z.int(),
    wordClasses: z.int(),
    metadata: z.int(),
    domains: z.int(),
    identifiers: z.int(),
  })
  .meta({ id: 'Counts' });
export type Counts = z.infer<typeof Counts>;

export const Tally = z.object({ asserted: Counts, retracted: Counts, documents: DocumentTally.optional() });
export type Tally = z.infer<typeof Tally>;

const PLURALS: Record<Kind, keyof Counts> = {
  meaning: 'meanings',
  denotation: 'denotations',
  definition: 'definitions',
  wordClass: 'wordClasses',
  metadatum: 'metadata',
  domain: 'domains',
  identifier: 'identifiers',
};

export function emptyTally(): Tally {
  const none = () => Object.fromEntries(Object.values(PLURALS).map((plural) => [plural, 0])) as Counts;
  return { asserted: none(), retracted: none() };
}

export function count(counts: Counts, facts: Fact[]): void {
  for (const fact of facts) counts[PLURALS[kindOf(fact)]]++;
}

export function totalOf(counts: Counts): number {
  return Object.values(counts).reduce((sum, each) => sum + each, 0);
}
