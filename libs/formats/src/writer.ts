import type { MeaningContent, VarietyUid } from '#core';

/** What the meanings to be written hold, known before the first is written. */
export interface Outline {
  /** The varieties in which each kind of assertion occurs, sorted. */
  denotations: VarietyUid[];
  wordClasses: VarietyUid[];
  metadata: VarietyUid[];
  definitions: VarietyUid[];
  domains: VarietyUid[];
  identifiers: boolean;
}

export interface Writer {
  format: string;
  mediaType: string;
  extension: string;
  /** What this format cannot carry of such meanings, a sentence for each loss. */
  losses(outline: Outline): string[];
  write(meanings: AsyncIterable<MeaningContent>, outline: Outline): AsyncIterable<string | Buffer>;
}
