/** The word classes of Universal Dependencies, which add articles, numbers and punctuation to the paper's. */
export const WORD_CLASSES = [
  ...['NOUN', 'PROPN', 'VERB', 'AUX', 'ADJ', 'ADV', 'PRON', 'DET', 'ADP', 'CCONJ', 'SCONJ', 'PART', 'NUM', 'INTJ'],
  ...['PUNCT', 'SYM', 'X'],
] as const;
export type WordClass = (typeof WORD_CLASSES)[number];

/** What the lexicon says of one spelling in one sense: a denotation with its metadata, or a form of a paradigm. */
export interface Word {
  text: string;
  wordClass: WordClass;
  /** For an inflected form, such as `went`. Without them the word is its own lemma, in its class's base form. */
  lemma?: string;
  form?: string;
  /** Where it cannot be found by taking off affixes: that of `born` is `birth`. */
  root?: string;
  /** Its semantic features, the likeliest first. */
  features: string[];
  /** Uses in a million words, or 0 if that is not stated. A lemma's frequency includes its inflected forms. */
  frequency: number;
  /** From a large source, such as WordNet. Whatever another word of its spelling and class states comes first. */
  provisional?: boolean;
}

/** One way to read a spelling: a row of the paper's dictionary, without its code. */
export interface Reading {
  text: string;
  lemma: string;
  wordClass: WordClass;
  /** The name of its form, such as `sing`, `pl`, `past` or `comparative`. */
  form: string;
  /** The code of that form, which also tells its class and whether it is regular: 151 is a regular plural noun. */
  formCode: number;
  root: string;
  prefix: string | null;
  ending: string | null;
  /** Each makes a lexical unit of its own. The likeliest comes first. */
  features: string[];
  /** Its share of the uses of this spelling, from 0 to 1. */
  share: number;
  /** False for a guess from the word's shape. */
  known: boolean;
}

/** A variety's words, as the encoder and the operators see them. */
export interface Dictionary {
  /** The likeliest first, and never none: an unknown word gets guesses. The same spelling gives the same array. */
  readingsOf(spelling: string): readonly Reading[];
  /** Whether the words of an expression, such as `New York` or `in front of`, are listed together. */
  lists(expression: string): boolean;
  /** Whether a semantic feature is another, or stands under it. */
  isA(feature: string, general: string): boolean;
  /** The codes of the prefixes, endings and semantic features, by name. */
  readonly codes: Record<'prefix' | 'ending' | 'feature', ReadonlyMap<string, number>>;
  /** The declared name of a semantic feature, from that name or an alias, in any case of letters. */
  featureNamed(name: string): string | undefined;
  lemmas(): Iterable<string>;
  /** Every form of a lemma, in all its classes, in its usual spelling: `is` and not `'s`. */
  unitsOf(lemma: string): Reading[];
  /** The lemmas that state this as their root. */
  derivedFrom(root: string): readonly string[];
}
