import { didYouMean, problem, quoted, type Problem } from '#core';
import { FORM_NAMES } from '../../dictionary/forms.js';
import { WORD_CLASSES, type WordClass } from '../../dictionary/words.js';
import type { Placed } from '../../statements.js';
import { CONDITIONS } from './conditions.js';

/** If the named condition has this value, each class gains its weight. */
export interface LearnedRule {
  condition: string;
  value: string;
  weights: [WordClass, number][];
}

export interface LearnedWord {
  text: string;
  wordClass: WordClass;
  lemma: string;
  form?: string;
}

export interface Lessons {
  rules: LearnedRule[];
  words: LearnedWord[];
}

/** Small enough to read in a review, and to index in any store. */
const BLOCK_CHARACTERS = 16_000;
const CONDITION_NAMES = CONDITIONS.map(([name]) => name);

/** The texts of `learned` statements: `rules next-word=of NOUN:12 VERB:-7; …` and `words mice NOUN mouse pl; …`. */
export function writeLessons({ rules, words }: Lessons): { rules: string[]; words: string[] } {
  const ruleTexts = rules.map(({ condition, value, weights }) =>
    [`${condition}=${escape(value)}`, ...weights.map((pair) => pair.join(':'))].join(' '),
  );
  const wordTexts = words.map(({ text, wordClass, lemma, form }) =>
    [escape(text), wordClass, escape(lemma), form ?? []].flat().join(' '),
  );
  return { rules: blocksOf('rules', ruleTexts), words: blocksOf('words', wordTexts) };
}

export function readLessons(statements: readonly Placed[]): Lessons & { problems: Problem[] } {
  const lessons: Lessons = { rules: [], words: [] };
  const problems: Problem[] = [];
  for (const { name, text, place } of statements.filter(({ kind }) => kind === 'learned')) {
    const [, subject, entries = ''] = /^(rules|words) (.*)$/s.exec(text) ?? [];
    const refuse = (fault: string) => problems.push(problem('invalid-learned', `In learned ${name}: ${fault}`, place));
    if (!subject) refuse('Begin with "rules" or "words", and give at least one.');
    for (const entry of entries.split(';').filter((each) => each.trim() !== '')) {
      const fields = entry.trim().split(/ +/);
      const read = subject === 'rules' ? ruleOf(fields) : wordOf(fields);
      if (typeof read === 'string') {
        refuse(`${quoted(entry.trim())} cannot be read. ${read}`);
        break;
      }
      if ('condition' in read) lessons.rules.push(read);
      else lessons.words.push(read);
    }
  }
  return { ...lessons, problems };
}

function ruleOf([head = '', ...fields]: string[]): LearnedRule | string {
  const shape = 'Write CONDITION=VALUE CLASS:WEIGHT …, with whole weights.';
  const [, condition, value = ''] = /^([^=]+)=(.*)$/.exec(head) ?? [];
  if (condition === undefined || fields.length === 0) return shape;
  if (!CONDITION_NAMES.includes(condition))
    return `There is no such condition.${didYouMean(condition, CONDITION_NAMES)}`;
  const weights: LearnedRule['weights'] = [];
  for (const field of fields) {
    const [, name, weight] = /^(\w+):(-?\d{1,7})$/.exec(field) ?? [];
    const wordClass = WORD_CLASSES.find((each) => each === name);
    if (!wordClass) return shape;
    weights.push([wordClass, Number(weight)]);
  }
  return { condition, value: unescape(value), weights };
}

function wordOf([text, name, lemma, form, ...rest]: string[]): LearnedWord | string {
  const wordClass = WORD_CLASSES.find((each) => each === name);
  if (!text || !wordClass || !lemma || rest.length > 0) return 'Write WORD CLASS LEMMA, and its form if it has one.';
  if (form !== undefined && !FORM_NAMES.has(form)) return `There is no such form.${didYouMean(form, FORM_NAMES)}`;
  return { text: unescape(text), wordClass, lemma: unescape(lemma), form };
}

function blocksOf(subject: string, entries: string[]): string[] {
  const blocks: string[] = [];
  for (const entry of entries) {
    const last = blocks.at(-1);
    if (last && last.length + entry.length < BLOCK_CHARACTERS) blocks[blocks.length - 1] = `${last}; ${entry}`;
    else blocks.push(`${subject} ${entry}`);
  }
  return blocks;
}

/** Hides what would end a field, and what the ledger would tidy away or refuse, as `%` and four hexadecimal digits. */
function escape(text: string): string {
  const hexadecimal = (unit: string) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(/[%;\s\p{C}]/gu, (character) => character.split('').map(hexadecimal).join(''));
}

function unescape(text: string): string {
  return text.replace(/%([\da-f]{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
