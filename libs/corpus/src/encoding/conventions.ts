import { didYouMean, problem, quoted, type Problem } from '#core';
import type { Placed } from '../statements.js';
import { fold } from './spelling.js';

const SUBJECTS = [
  ...['titles', 'abbreviations', 'before-numbers', 'enclitics', 'proclitics', 'contractions', 'whole', 'units'],
  ...['separators', 'bound-prefixes', 'bound-endings'],
] as const;

/** How a variety is written, as its `scanning` statements say. All is in small letters. */
export type Conventions = Record<(typeof SUBJECTS)[number], Set<string>>;

const MAX_LENGTH = 40;

/** A statement is a subject and its words: `scanning negation: enclitics n't`. */
export function readConventions(statements: readonly Placed[]): { conventions: Conventions; problems: Problem[] } {
  const conventions = Object.fromEntries(SUBJECTS.map((subject) => [subject, new Set()])) as Conventions;
  const problems: Problem[] = [];
  for (const { name, text, place } of statements.filter(({ kind }) => kind === 'scanning')) {
    const [first = '', ...words] = text.trim().split(/\s+/);
    const subject = SUBJECTS.find((each) => each === first);
    const fault = subject
      ? faultOf(subject, words)
      : `${quoted(first)} is no subject.${didYouMean(first, SUBJECTS) || ` Begin with one of ${SUBJECTS.join(', ')}.`}`;
    if (fault) problems.push(problem('invalid-scanning', `In scanning ${name}: ${fault}`, place));
    else if (subject) for (const word of words) conventions[subject].add(fold(word));
  }
  return { conventions, problems };
}

function faultOf(subject: keyof Conventions, words: string[]): string | undefined {
  if (words.length === 0) return `Give the ${subject}, with spaces between them.`;
  for (const word of words) {
    if (word.length > MAX_LENGTH) return `${quoted(word)} is too long. A word may have ${MAX_LENGTH} characters here.`;
    if (subject === 'contractions' && !/^[^+]+(?:\+[^+]+)+$/.test(word)) {
      return `${quoted(word)} does not show its parts. Put + between them, as in can+not.`;
    }
    if (['titles', 'abbreviations', 'before-numbers'].includes(subject) && !word.endsWith('.')) {
      return `${quoted(word)} lacks its full stop. Write ${quoted(`${word}.`)}.`;
    }
    if (subject === 'separators' && !/^[-‐‑'’]$/.test(word)) return `${quoted(word)} is no hyphen or apostrophe.`;
  }
  return undefined;
}
