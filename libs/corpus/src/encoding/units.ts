import type { Reading } from '../dictionary/words.js';

/** A stretch of a text, in UTF-16 code units. The text between stretches is white space. */
export interface Span {
  start: number;
  end: number;
  text: string;
}

/** A word, a number or a mark, with the reading and the semantic feature that were chosen for it. */
export interface Token extends Span {
  reading: Reading;
  feature: string | null;
  /** Only if explanations were asked for, and there was something to choose. */
  choices?: Choice[];
}

/** What is encoded: a token, or several that make a proper phrase, a number or a date. */
export interface Unit extends Token {
  kind: 'word' | 'phrase' | 'number' | 'date';
  /** The tokens of a unit that has more than one. */
  parts?: Token[];
}

export interface Sentence extends Span {
  units: Unit[];
}

/** Why a word got its class, its form or its feature. The candidate that won comes first. */
export interface Choice {
  about: 'class' | 'form' | 'feature';
  candidates: { value: string; weight: number; rules: { name: string; weight: number }[] }[];
}
