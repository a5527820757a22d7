import { problem, Refusal, type Problem } from '#core';
import type { Dictionary } from '../dictionary/words.js';
import { compilePhrases } from '../phrases/index.js';
import type { Placed } from '../statements.js';
import { readConventions } from './conventions.js';
import { Encoder } from './encoder.js';
import { Model } from './learned/model.js';
import { readLessons } from './learned/notation.js';
import { Expert } from './rules/expert.js';
import type { Vocabulary } from './rules/patterns.js';
import { parseRule, type Rule } from './rules/syntax.js';

export type { Encoder, EncodingOptions } from './encoder.js';
export { MAX_SENTENCE_TOKENS } from './sentences.js';
export type * from './units.js';

/** A statement with a problem is left out. The problems include those of the statements about phrases. */
export function compileEncoder(
  dictionary: Dictionary,
  statements: readonly Placed[],
): { encoder: Encoder; problems: Problem[] } {
  const scanning = readConventions(statements);
  const written = readRules(dictionary, statements);
  const lessons = readLessons(statements);
  const phrases = compilePhrases(dictionary, statements);
  const expert = new Expert(written.rules, dictionary);
  const model = new Model(lessons, expert);
  return {
    encoder: new Encoder({ dictionary, conventions: scanning.conventions, expert, model, group: phrases.group }),
    problems: [scanning, written, lessons, phrases].flatMap(({ problems }) => problems),
  };
}

function readRules(dictionary: Dictionary, statements: readonly Placed[]) {
  const ofKind = (wanted: Placed['kind']) => statements.filter(({ kind }) => kind === wanted);
  const lists = new Map(ofKind('list').map(({ name, text }) => [name, text.match(/\S+/g)?.map(unquoted) ?? []]));
  const problems = ofKind('list')
    .filter(({ text }) => text.trim() === '')
    .map(({ name, place }) => problem('invalid-list', `The list ${name} is empty. Give its words.`, place));
  const vocabulary: Vocabulary = { lists, dictionary, patterns: new Map() };
  const rules: Rule[] = [];
  for (const statement of ofKind('rule')) {
    try {
      rules.push(parseRule(statement, vocabulary));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const { name, place } = statement;
      problems.push(...error.problems.map(({ code, message }) => problem(code, `In rule ${name}: ${message}`, place)));
    }
  }
  return { rules, problems };
}

function unquoted(word: string): string {
  return /^".+"$/.test(word) ? word.slice(1, -1) : word;
}
