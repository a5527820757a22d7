import { MAX_LENGTHS, tidy, type VarietyUid } from '#core';

export const ENGLISH: VarietyUid = 'eng-000';

/** What a text offers as translations. */
export interface Equivalents {
  expressions: string[];
  /** Whether the text says more than its expressions do, and so is a definition too. */
  explains: boolean;
}

/** The more surely a text is meant as a translation, the more benefit of the doubt it gets. */
const MOST_WORDS = { translation: 5, inList: 4, inDefinition: 3 };

const ASIDE = /\([^()]*\)|‹[^‹›]*›/g;
const SEMICOLON = /[;؛；]/;
const COMMA = /(?<!\d),|,(?!\d)|[،、，]/;
/** Brackets hold grammar, as in `[plural]`, and a tilde stands for the headword. */
const NOTATION = /[()[\]{}<>‹›~=]/;
/** Signs of prose, of a choice as in `he/she`, or of a label as in `start.fire`. */
const PUNCTUATION = /[/:+*$"“”…。]|\.\.|\p{L}{2}\.\p{L}|(^| )['‘].+['’]/u;
/** As in `a liana species` or `kind of tree`. */
const DESCRIPTIVE =
  /^an? (?!(?:lot|little|few|bit) )\S+ |\b(kind|sort|type|species) of\b|\b(sp|k\.o)\.|\S species$|^(e\.g|i\.e|etc|esp)\b/i;

/** For a text that a file gives as a translation: `current` of `current (air)`, or the items of `bush, jungle`. */
export function equivalentsInTranslation(text: string): Equivalents {
  const bare = withoutAsides(text);
  if (SEMICOLON.test(bare) || COMMA.test(bare)) return equivalentsInDefinition(text);
  const expressions = isExpression(bare, MOST_WORDS.translation) ? [bare] : [];
  return { expressions, explains: bare !== text || expressions.length === 0 };
}

/**
 * For a text that may describe, or may list translations: `magician` and `sorcerer` of `(black) magician; sorcerer`.
 * `lead` is what to drop from the start of each, such as the `to` of an English verb.
 */
export function equivalentsInDefinition(text: string, lead: RegExp | '' = ''): Equivalents {
  const bare = withoutAsides(text);
  const clauses = bare.split(SEMICOLON).map((clause) => itemsOf(clause).map((item) => item.replace(lead, '')));
  // A comma parts synonyms only if there is no description on either side of it.
  const lists = clauses.filter((items) =>
    items.every((item) => isPlain(item, MOST_WORDS.inDefinition) && !DESCRIPTIVE.test(item)),
  );
  const expressions = [...new Set(lists.flat())];
  return { expressions, explains: bare !== text || lists.length < clauses.length || expressions.length === 0 };
}

/**
 * For a definition that stands in place of translations, and so begins with them: `this` and `that` of
 * `this, that, the one that was mentioned`. After a description, a comma is only punctuation.
 */
export function equivalentsInList(text: string): Equivalents {
  const bare = withoutAsides(text);
  const items = bare.split(SEMICOLON).flatMap(itemsOf);
  const end = items.findIndex((item) => !isPlain(item, MOST_WORDS.inList));
  const expressions = end < 0 ? items : items.slice(0, end);
  return { expressions, explains: bare !== text || end >= 0 || items.length === 0 };
}

export function withoutAsides(text: string): string {
  return tidy(text.replace(ASIDE, ''));
}

export function fitsExpression(text: string): boolean {
  return /\S/.test(text) && text.length <= MAX_LENGTHS.expression;
}

/** Whether a text has more words than a headword usually has, as a proverb does. */
export function isSaying(text: string): boolean {
  return text.split(' ').length > MOST_WORDS.inDefinition;
}

function itemsOf(clause: string): string[] {
  return clause.split(COMMA).map(tidy).filter(Boolean);
}

function isPlain(text: string, mostWords: number): boolean {
  return isExpression(text, mostWords) && !PUNCTUATION.test(text);
}

function isExpression(text: string, mostWords: number): boolean {
  return (
    fitsExpression(text) &&
    /[\p{L}\p{N}\p{So}]/u.test(text) &&
    !NOTATION.test(text) &&
    text.split(' ').length <= mostWords
  );
}
