import { groupBy, problem, quoted, tidy, warning, type Problem } from '#core';
import { hasAccent, paradigmOf, withoutAccents, type Grammar } from '../engine/index.js';
import { repeatedIn } from '../models/rules.js';
import type { Lexeme } from './lexeme.js';

/** The expression that a form spells. */
export function textOf(form: string): string {
  return tidy(withoutAccents(form));
}

/** Either the form has an accent, or it is said to need none. */
export function hasConsistentAccent({ form, noAccent }: Pick<Lexeme, 'form' | 'noAccent'>): boolean {
  return hasAccent(form) !== noAccent;
}

export function checkAccent(lexeme: Lexeme): Problem[] {
  if (hasConsistentAccent(lexeme)) return [];
  const fault = lexeme.noAccent
    ? 'has an accent, but is said to need none. Take one of the two away'
    : 'has no accent. Put an apostrophe before its stressed vowel, or say that it needs none';
  return [warning('inconsistent-accent', `${quoted(lexeme.form)} ${fault}.`)];
}

/** The wrong model fails in most of its cells, so only the first problem of each kind is given. */
export function checkLexeme(lexeme: Lexeme, grammar: Grammar): Problem[] {
  const { form, text, overrides } = lexeme;
  if (text === '' || text !== textOf(form)) {
    const message = `${quoted(form)} without its accents is ${quoted(textOf(form))}, not the expression ${quoted(text)}.`;
    return [problem('form-mismatch', `${message} Write an apostrophe of the word itself as \\'.`)];
  }
  const repeated = repeatedIn(overrides.map(({ inflection }) => inflection)).map((key) =>
    problem('repeated-inflection', `${quoted(form)} overrides ${quoted(key)} twice. Give its variants together.`),
  );
  const byCode = groupBy([...repeated, ...paradigmOf(lexeme, grammar).problems], ({ code }) => code);
  return [...byCode.values()].map(([first]) => first);
}
