import type { Problem } from '#core';
import type { Placed } from '../statements.js';
import type { Lexeme, Lexemes } from './lexemes.js';
import { claimCode, keyed, readEach, wordClassIn } from './notation.js';
import type { Reading, WordClass } from './words.js';

export type Derivation = Pick<Reading, 'root' | 'prefix' | 'ending'>;

interface Affix {
  text: string;
  makes: WordClass[];
  /** It comes off wherever a word of one of these classes remains. Otherwise the root has to be stated. */
  from: WordClass[];
  except: Set<string>;
}

const MIN_ROOT = 3;
/** Short words follow a prefix by chance too often: `re` and `ach`, `un` and `it`. */
const MIN_ROOT_AFTER_PREFIX = 4;
/** The letters in which a stem may differ from its root, as `decis` from `decide`. */
const MAX_RESPELLING = 2;

function respelling(stem: string, root: string): number {
  let shared = 0;
  while (shared < stem.length && stem[shared] === root[shared]) shared++;
  return shared < Math.min(MIN_ROOT, root.length) ? Infinity : Math.max(stem.length, root.length) - shared;
}

/** Finds a word's root, which is always a word itself, by taking off at most one affix on each side. */
export class Affixes {
  readonly codes = { prefix: new Map<string, number>(), ending: new Map<string, number>() };
  private readonly prefixes: Affix[];
  private readonly endings: Affix[];

  constructor(
    statements: readonly Placed[],
    problems: Problem[],
    private readonly lexemes: Lexemes,
  ) {
    const read = (kind: 'prefix' | 'ending') =>
      readEach(statements, kind, problems, (text, [code, ...clauses]) => {
        const { makes = [], from = [], except } = keyed(clauses, 'makes', 'from', 'except');
        claimCode(this.codes[kind], text, code);
        return { text, makes: makes.map(wordClassIn), from: from.map(wordClassIn), except: new Set(except) };
      }).sort((a, b) => b.text.length - a.text.length);
    [this.prefixes, this.endings] = [read('prefix'), read('ending')];
  }

  derivationOf({ lemma, wordClass, base }: Lexeme): Derivation {
    const endings = this.endings.filter(
      (each) => lemma.endsWith(each.text) && each.makes.includes(wordClass) && !each.except.has(lemma),
    );
    if (base?.root && !base.provisionalRoot) return this.stated(lemma, base.root, endings);
    const hinted = base?.root ? this.closest(lemma, base.root, endings) : null;
    const { root, ending } =
      base?.root && hinted ? { root: base.root, ending: hinted } : this.withoutEnding(lemma, endings);
    return { ...this.withoutPrefix(root, ending ? undefined : wordClass), ending };
  }

  private stated(lemma: string, root: string, endings: Affix[]): Derivation {
    if (root === lemma) return { root, prefix: null, ending: null };
    const prefix = this.prefixes.find(({ text }) => lemma.startsWith(text + root.slice(0, MIN_ROOT)))?.text ?? null;
    return { root, prefix, ending: this.closest(lemma.slice(prefix?.length), root, endings) };
  }

  private closest(word: string, root: string, endings: Affix[]): string | null {
    let best = { ending: null as string | null, changes: MAX_RESPELLING + 1 };
    for (const { text } of endings) {
      const changes = respelling(word.slice(0, -text.length), root);
      if (changes < best.changes) best = { ending: text, changes };
    }
    return best.ending;
  }

  private withoutEnding(word: string, endings: Affix[]): Omit<Derivation, 'prefix'> {
    for (const { text, from } of endings) {
      const root = word.slice(0, -text.length);
      if (root.length >= MIN_ROOT && from.length > 0 && this.frequency(root, from) > 0) return { root, ending: text };
    }
    return { root: word, ending: null };
  }

  /** A word that is commoner than its supposed root, as `report` is than `port`, has a life of its own. */
  private withoutPrefix(word: string, wordClass?: WordClass): Omit<Derivation, 'ending'> {
    for (const { text, from, except } of this.prefixes) {
      if (!word.startsWith(text) || except.has(word)) continue;
      const root = word.slice(text.length).replace(/^-/, '');
      const isDerived = (each: WordClass) => {
        const own = each === (wordClass ?? each) ? this.frequency(word, [each]) : 0;
        return own > 0 && this.frequency(root, [each]) >= own;
      };
      if (root.length >= MIN_ROOT_AFTER_PREFIX && from.some(isDerived)) return { root, prefix: text };
    }
    return { root: word, prefix: null };
  }

  private frequency(lemma: string, classes: WordClass[]): number {
    const found = this.lexemes.of(lemma).filter(({ wordClass }) => classes.includes(wordClass));
    return found.reduce((sum, { base }) => sum + (base ? base.frequency || 1 : 0), 0);
  }
}
