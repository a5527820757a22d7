import { groupBy } from '#core';
import type { Features } from './features.js';
import { baseFormOf } from './forms.js';
import { compare } from './notation.js';
import type { Word, WordClass } from './words.js';

/** All that the lexicon says of one spelling in one form, taken together. */
export interface Entry {
  text: string;
  form: string;
  root?: string;
  /** Only a provisional word states the root. */
  provisionalRoot: boolean;
  /** Only provisional words list it. */
  provisional: boolean;
  features: string[];
  frequency: number;
}

/** A lemma in one class. */
export interface Lexeme {
  lemma: string;
  wordClass: WordClass;
  /** Absent if only forms are listed, as for a pronoun. */
  base?: Entry;
  listed: Entry[];
}

/** Each feature makes a lexical unit, and the rarer senses of a common word are seldom worth one. */
const MAX_PROVISIONAL_FEATURES = 4;
/** A root of a rare sense is not the word's: `butter` is seldom one who butts. */
const MIN_SHARE_OF_ROOT = 0.1;

function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

function groups(words: Word[], keyOf: (word: Word) => string): Word[][] {
  return [...groupBy(words, keyOf)].sort(([a], [b]) => compare(a, b)).map(([, group]) => group);
}

/** The words by lemma. They are merged only when they are asked for, since most never are. */
export class Lexemes {
  private readonly words = new Map<string, Word[]>();
  private readonly lemmasBySpelling = new Map<string, string[]>();
  private readonly lemmasByRoot = new Map<string, string[]>();

  constructor(
    words: Iterable<Word>,
    private readonly features: Features,
  ) {
    for (const word of words) {
      const { text, lemma = text, root } = word;
      append(this.words, lemma, word);
      if (lemma !== text) append(this.lemmasBySpelling, text, lemma);
      if (root) append(this.lemmasByRoot, root, lemma);
    }
  }

  lemmas(): Iterable<string> {
    return this.words.keys();
  }

  has(lemma: string): boolean {
    return this.words.has(lemma);
  }

  /** The other lemmas of which this spelling is a listed form. */
  listing(spelling: string): readonly string[] {
    return this.lemmasBySpelling.get(spelling) ?? [];
  }

  derivedFrom(root: string): string[] {
    return [...new Set(this.lemmasByRoot.get(root))].sort();
  }

  of(lemma: string): Lexeme[] {
    return groups(this.words.get(lemma) ?? [], (word) => word.wordClass).map((words) => {
      const wordClass = words[0]?.wordClass ?? 'X';
      const bases = words.filter(({ text, form }) => text === lemma && !form);
      const forms = words.filter(({ text, form }) => text !== lemma || form);
      const listed = groups(forms, ({ text, form = '' }) => `${form}\t${text}`).map((same) =>
        this.merged(same, same[0]?.text ?? lemma, same[0]?.form ?? baseFormOf(wordClass)),
      );
      const base = bases.length > 0 ? this.merged(bases, lemma, baseFormOf(wordClass)) : undefined;
      return { lemma, wordClass, base, listed };
    });
  }

  private merged(words: Word[], text: string, form: string): Entry {
    words.sort((a, b) => b.frequency - a.frequency || compare(a.root ?? '', b.root ?? ''));
    const [firm, provisional] = [words.filter((word) => !word.provisional), words.filter((word) => word.provisional)];
    const total = (some: Word[]) => some.reduce((sum, { frequency }) => sum + frequency, 0);
    const [root, features] = [firm.find((word) => word.root)?.root, this.ranked(firm)];
    const rooted = provisional.filter((word) => word.root);
    return {
      text,
      form,
      root: root ?? (total(rooted) >= total(provisional) * MIN_SHARE_OF_ROOT ? rooted[0]?.root : undefined),
      provisionalRoot: !root,
      provisional: firm.length === 0,
      features: features.length > 0 ? features : this.ranked(provisional).slice(0, MAX_PROVISIONAL_FEATURES),
      frequency: total(firm) || total(provisional),
    };
  }

  private ranked(words: Word[]): string[] {
    const weights = new Map<string, number>();
    for (const { features, frequency } of words) {
      for (const [rank, name] of features.entries()) {
        const feature = this.features.named(name);
        if (feature) weights.set(feature, (weights.get(feature) ?? 0) + (frequency || 1) / (rank + 1));
      }
    }
    return [...weights].sort(([a, x], [b, y]) => y - x || compare(a, b)).map(([feature]) => feature);
  }
}
