import type { Months } from '../../phrases/patterns.js';

/** Words in a row. Each is a spelling or a lemma in lower case, or `root(WORD)`. */
export type Cue = readonly string[];

/** One way to recognise a value. A loose one relies on the word that governs it. */
export type Recognizer = { loose: boolean } & (
  | { kind: 'phrase' | 'noun'; features: string[] }
  | { kind: 'words' | 'capitals' | 'span'; words: Set<string> }
  | { kind: 'date' | 'number' | 'quoted' }
);

export interface Domain {
  name: string;
  recognizers: Recognizer[];
  /** Prepositions whose complement belongs to a value: `professor of physics`. */
  complements: Set<string>;
  /** The gender, as a number, of each pronoun; and of each noun, title or given name that shows one. */
  pronouns: Map<string, number>;
  genders: Map<string, number>;
  /** Nouns that bring in someone else: `his father`. */
  others: Set<string>;
  /** Words that bring another name of the same subject: `née`. */
  aliases: Set<string>;
  /** Nouns that stand for their possessor: `his research`. */
  through: Set<string>;
}

export interface Attribute {
  name: string;
  aliases: string[];
  domain: string;
  /** How its values compare. */
  order: 'name' | 'date' | 'number';
  /** The attribute whose year it is. */
  yearOf?: string;
}

/** Where an attribute's value stands. With no governors it may stand anywhere in the trigger's clause. */
export interface Slot {
  attribute: string;
  domain: Domain;
  surely: boolean;
  when: Cue[];
  governors: Cue[];
}

export interface Relation {
  name: string;
  /** The first is the subject. */
  attributes: Attribute[];
  subject: { attribute: string; domain: Domain };
  triggers: Cue[];
  exceptions: Cue[];
  slots: Slot[];
  needs: { attributes: string[]; when: Cue[] }[];
  /** Cues whose clause has the value for its subject: `Ulm is the birthplace of Einstein`. */
  inverses: { attribute: string; cues: Cue[] }[];
  /** A subject has one such fact, which several sentences may tell. */
  once: boolean;
  /** The subject's name is itself a trigger: `the Polytechnic in Zurich`. */
  beside: boolean;
  /** Two dates in brackets after a name are a trigger if they are this many years apart. */
  lifespan?: { least: number; most: number };
}

export interface Schema {
  relations: Map<string, Relation>;
  months: Months;
  possessives: ReadonlySet<string>;
  /** Pronouns that stand for the noun before them. */
  relatives: ReadonlySet<string>;
  copulas: ReadonlySet<string>;
  titles: ReadonlySet<string>;
}

/** Without case and full stops, so that `Ph.D.` is `phd`. */
export function plain(word: string): string {
  return word.length > 1 ? word.toLowerCase().replaceAll('.', '') : word.toLowerCase();
}
