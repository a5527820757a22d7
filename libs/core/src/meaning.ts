/** PanLex's fifteen word classes. */
export const WORD_CLASSES = {
  noun: 'noun',
  verb: 'verb',
  adjv: 'adjective',
  advb: 'adverb',
  name: 'proper noun',
  pron: 'pronoun',
  vpar: 'verb particle',
  auxv: 'auxiliary verb',
  detr: 'determiner',
  prep: 'preposition',
  post: 'postposition',
  conj: 'conjunction',
  ijec: 'interjection',
  affx: 'affix',
  misc: 'miscellaneous',
} as const;

export type WordClass = keyof typeof WORD_CLASSES;

/** A language code and the number of one of its varieties, such as `ron-000`. */
export type VarietyUid = string;

export interface VarietyText {
  variety: VarietyUid;
  text: string;
}

export interface Metadatum {
  variable: string;
  value: string;
}

export interface Denotation extends VarietyText {
  wordClasses?: WordClass[];
  metadata?: Metadatum[];
}

/** The variable of the metadata that hold a denotation's features. One with several readings has several. */
export const FEATURES = 'features';

/** In JSON, `features` is short for metadata of that variable. */
export function withFeatures({ features, ...denotation }: Denotation & { features?: string | string[] }): Denotation {
  if (features === undefined) return denotation;
  const more = [features].flat().map((value) => ({ variable: FEATURES, value }));
  return { ...denotation, metadata: [...(denotation.metadata ?? []), ...more] };
}

/** All that an approver says about one meaning: what readers of files produce, and writers consume. */
export interface MeaningContent {
  identifier?: string;
  denotations: Denotation[];
  definitions?: VarietyText[];
  domains?: VarietyText[];
}
