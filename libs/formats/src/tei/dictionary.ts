import type { Denotation, VarietyText } from '#core';
import type { Omissions } from '../omissions.js';
import type { Languages } from './languages.js';

/** What is known of the dictionary that is being read. */
export interface Dictionary {
  languages: Languages;
  omissions: Omissions;
  /** Whether texts are taken as they stand, as those of an export are. */
  literal: boolean;
  /** How many `def` elements gave translations. */
  dividedDefinitions: number;
  /** How many meanings have been given a key. */
  keys: number;
}

/** What an entry or sense hands down to the senses inside it. */
export interface Scope {
  headwords: Denotation[];
  domains: VarietyText[];
  tag?: string;
  /** Whether the entry marks any translations as such. If not, they may be in its `def` elements. */
  translated: boolean;
}
