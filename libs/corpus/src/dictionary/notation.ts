import { didYouMean, problem, quoted, type Problem } from '#core';
import type { Placed, StatementKind } from '../statements.js';
import { MAX_TABLE_CODE } from './codes.js';
import { formsOf } from './forms.js';
import { WORD_CLASSES, type WordClass } from './words.js';

class Misstatement extends Error {}

export function misstated(message: string): never {
  throw new Misstatement(message);
}

/**
 * Reads the statements of one kind in the order of their names, so that the order of writing never matters.
 * A statement is a list of clauses with semicolons between them.
 */
export function readEach<T>(
  statements: readonly Placed[],
  kind: StatementKind,
  problems: Problem[],
  read: (name: string, clauses: string[]) => T,
): T[] {
  const own = statements.filter((each) => each.kind === kind).sort((a, b) => compare(a.name, b.name));
  return own.flatMap(({ name, text, place }) => {
    try {
      return [
        read(
          name,
          text.split(';').map((clause) => clause.trim()),
        ),
      ];
    } catch (error) {
      if (!(error instanceof Misstatement)) throw error;
      problems.push(problem(`invalid-${kind}`, `${kind} ${name}: ${error.message}`, place));
      return [];
    }
  });
}

export function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Clauses that begin with a keyword, each with the words after it. */
export function keyed<Key extends string>(clauses: string[], ...keys: Key[]): Partial<Record<Key, string[]>> {
  const found: Partial<Record<Key, string[]>> = {};
  for (const clause of clauses) {
    const [first, ...rest] = wordsIn(clause);
    const key =
      keys.find((each) => each === first) ?? misstated(`${quoted(clause)} must begin with one of ${keys.join(', ')}.`);
    found[key] = [...(found[key] ?? []), ...rest];
  }
  return found;
}

export function wordsIn(clause: string): string[] {
  return clause.split(/[\s,]+/).filter(Boolean);
}

export function wordClassIn(text = ''): WordClass {
  return (
    WORD_CLASSES.find((each) => each === text) ??
    misstated(`${quoted(text)} is no word class.${didYouMean(text, WORD_CLASSES)}`)
  );
}

export function formIn(wordClass: WordClass, text = ''): string {
  const names = new Set(formsOf(wordClass).map(({ name }) => name));
  return names.has(text)
    ? text
    : misstated(`${quoted(text)} is no form of ${wordClass}. Use one of ${[...names].join(', ')}.`);
}

export function weightIn(text = ''): number {
  const weight = Number(text);
  return weight > 0 && weight <= 1
    ? weight
    : misstated(`${quoted(text)} is no weight. Write a number above 0, up to 1.`);
}

/** Enters a name in a table of codes. */
export function claimCode(table: Map<string, number>, name: string, text = ''): void {
  const code = /^\d+$/.test(text) ? Number(text) : 0;
  if (code < 1 || code > MAX_TABLE_CODE)
    misstated(`Begin with a code from 1 to ${MAX_TABLE_CODE}, not ${quoted(text)}.`);
  for (const [other, taken] of table)
    if (taken === code) misstated(`${other} has the code ${code} too. Choose a free one.`);
  table.set(name, code);
}
