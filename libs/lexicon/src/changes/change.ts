import type { AnyIterable, Place, VarietyUid } from '#core';
import type { Fact } from '../meanings/facts.js';

/** One meaning as it is and as it is wanted. An import, an edit, a revert and a proposal all come down to these. */
export interface MeaningChange {
  /** Null for a new meaning. */
  meaning: number | null;
  before: Fact[];
  after: Fact[];
  /** Where the user asked for it. */
  place: Place;
}

/** The changes of one action to one approver, at most one for each meaning. There may be more than memory holds. */
export interface Changes {
  /** Gives the same changes in the same order each time. */
  batches(): AnyIterable<MeaningChange[]>;
  /**
   * Given when every meaning is known to be well formed: the varieties that they use. If none of those is strict,
   * nothing can be refused, and the pass that checks the rules is saved.
   */
  wellFormedIn?: Iterable<VarietyUid>;
  /** The few meanings that were read to make these changes. Without it, they rest on all that the approver asserts. */
  restOn?: number[];
}

export function assertedBy({ before, after }: Pick<MeaningChange, 'before' | 'after'>): Fact[] {
  return without(after, before);
}

/** What hangs on a fact comes before that fact. */
export function retractedBy({ before, after }: Pick<MeaningChange, 'before' | 'after'>): Fact[] {
  return without(before, after).toReversed();
}

function without(facts: Fact[], others: Fact[]): Fact[] {
  if (facts.length === 0 || others.length === 0) return facts;
  const excluded = new Set(others);
  return facts.filter((fact) => !excluded.has(fact));
}
