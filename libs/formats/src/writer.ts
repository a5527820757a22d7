import type { MeaningContent, VarietyUid } from '#core';
import type { About } from './reader.js';

/** What the meanings to be written hold, known before the first is written. */
export interface Outline {
  /** The varieties in which each kind of assertion occurs, sorted. */
  denotations: VarietyUid[];
  wordClasses: VarietyUid[];
  metadata: VarietyUid[];
  definitions: VarietyUid[];
  domains: VarietyUid[];
  identifiers: boolean;
  /** The variety of the headwords, for a format that has those: the user's first, else the approver's commonest. */
  headwords?: VarietyUid;
  /** Every variety named above. `tag` is its language in BCP 47, such as `ro`, with nothing of the variety's number. */
  varieties: Record<VarietyUid, { label: string; tag: string }>;
  /** Whose work this is: the one approver, or a credit to all of them. */
  about: About & { title: string };
}

export interface Writer {
  format: string;
  mediaType: string;
  extension: string;
  /** What this format cannot carry of such meanings, a sentence for each loss. */
  losses(outline: Outline): string[];
  /** The meanings may be gone through more than once, and come in the same order each time. */
  write(meanings: AsyncIterable<MeaningContent>, outline: Outline): AsyncIterable<string | Buffer>;
}
