import { tidy, warning, type Problem, type VarietyUid } from '#core';
import type { VarietyNames } from '../reader.js';
import { unreadable } from '../reading.js';
import type { Column } from './columns.js';

export const MAX_EXPRESSION = 500;
export const ENGLISH = 'eng-000';

const MAX_WORDS = 3;
/** Brackets hold grammar, as in `[plural]`, and a dot between letters makes a label, as in `start.fire`. */
const NOT_PLAIN = /[()[\]{}<>/?!~:=$"…]|\.\.|\p{L}{2}\.\p{L}/u;
/** As in `a liana species` or `kind of tree`. */
const DESCRIPTIVE = /^an? \S+ |\b(kind|sort|type|species) of\b|\bsp\.$|\S species$|^(e\.g|i\.e|etc)\b/i;

/** The plain words of a gloss: `magician` and `sorcerer` of `(black) magician; sorcerer`. */
export function plainWordsOf(gloss: string): string[] {
  const words = withoutRemarks(gloss)
    .split(';')
    .flatMap((part) => {
      // A comma parts synonyms only if there is no clause on either side of it.
      const items = part
        .split(/(?<!\d),|,(?!\d)/)
        .map(tidy)
        .filter(Boolean);
      return items.every(isPlain) ? items : [];
    });
  return [...new Set(words)];
}

/** The expressions by which a concept is looked up. Unlike a description, its name always gives one. */
export function wordsOfName(name: string, variety: VarietyUid): string[] {
  const plain = plainWordsOf(name);
  const words = plain.length > 0 ? plain : [withoutRemarks(name) || name];
  // Concept lists often say `to eat` and `the sky`, to show the word class.
  const bare = variety === ENGLISH ? words.flatMap((word) => /^(?:to|the) (\S+)$/.exec(word)?.[1] ?? []) : [];
  return [...new Set([...words, ...bare])].filter((word) => word !== '' && word.length <= MAX_EXPRESSION);
}

function withoutRemarks(gloss: string): string {
  return tidy(gloss.replace(/\([^()]*\)/g, ''));
}

function isPlain(text: string): boolean {
  if (text.length > MAX_EXPRESSION || text.split(' ').length > MAX_WORDS) return false;
  return /[\p{L}\p{N}]/u.test(text) && !NOT_PLAIN.test(text) && !DESCRIPTIVE.test(text);
}

/** The language in which a dataset names its concepts or describes its senses. Few datasets state it. */
export class GlossLanguage {
  private isAssumed = false;

  constructor(
    private readonly names: VarietyNames,
    private variety: VarietyUid | undefined,
  ) {}

  of(column: Column | undefined): VarietyUid {
    return (this.variety ??= this.statedBy(column?.language));
  }

  warnings(): Problem[] {
    if (!this.isAssumed) return [];
    return [warning('glosses-assumed', 'The glosses were read as English. If they are not, use --varieties.')];
  }

  private statedBy(tag = 'und'): VarietyUid {
    this.isAssumed = tag === 'und';
    const variety = this.isAssumed ? ENGLISH : this.names.find(tag);
    if (variety) return variety;
    throw unreadable('unknown-variety', `${this.names.explain(tag)} Name the glosses' language with --varieties.`);
  }
}
