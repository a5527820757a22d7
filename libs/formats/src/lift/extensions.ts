import { WORD_CLASSES, type Denotation } from '#core';
import { PART_OF_SPEECH } from '../word-classes.js';

/** The names under which Lexledger writes what LIFT has no element for. */
export const OWN = {
  /** A trait of a sense. Senses with the same value are one meaning, and their texts are taken as they stand. */
  meaning: 'lexledger-meaning',
  /** A trait of a sense, since an `id` must be unique in a file and FieldWorks keeps only a GUID. */
  identifier: 'lexledger-identifier',
  /** An annotation of a form or gloss. Its other annotations are metadata, with `metadatum` before the variable. */
  wordClass: 'lexledger-class',
  metadatum: 'lexledger:',
  /** An annotation of a domain. */
  language: 'lexledger-language',
  /** The class of a span: a sense has one definition for a language, so several are spans of it. */
  definition: 'lexledger-definition',
  /** Ranges in the header. */
  varieties: 'lexledger-varieties',
  about: 'lexledger-about',
} as const;

export const DOMAIN_TRAIT = 'semantic-domain-ddp4';
export const ABOUT_FIELDS = ['title', 'author', 'publisher', 'year', 'url', 'license'] as const;

/** The one part of speech that a sense can show for its headword. */
export function partOfSpeechOf({ wordClasses: [first] = [], metadata = [] }: Denotation): string | undefined {
  return first && (metadata.find(({ variable }) => variable === PART_OF_SPEECH)?.value ?? WORD_CLASSES[first]);
}
