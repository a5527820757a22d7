import type { Denotation, VarietyUid, WordClass } from '#core';
import { classify } from '../word-classes.js';

const WORD_CLASSES: Partial<Record<string, WordClass>> = {
  n: 'noun',
  v: 'verb',
  a: 'adjv',
  r: 'advb',
  c: 'conj',
  p: 'prep',
};

/** Says that the language has no word for a synset. */
export const PLACEHOLDER = /^(?:PSEUDO)?GAP!$/;

/** The Hebrew Wordnet sets this before many lemmas. Before a Latin letter it is a click, and belongs to the word. */
const EDITORS_MARK = /^!(?=\p{Script=Hebrew})/u;

export function denotationOf(variety: VarietyUid, lemma: string, partOfSpeech: string): Denotation {
  const unquoted = lemma.replace(/^"([^"]+)"$/, '$1');
  const word = unquoted.replace(EDITORS_MARK, '');
  const denotation: Denotation = { variety, text: /[^_\s]/.test(word) ? word.replaceAll('_', ' ') : word };
  classify(denotation, partOfSpeech, WORD_CLASSES[partOfSpeech] ?? 'misc');
  if (word !== unquoted) (denotation.metadata ??= []).push({ variable: 'mark', value: '!' });
  return denotation;
}
