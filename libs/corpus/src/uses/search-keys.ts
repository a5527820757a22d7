import type { Dictionary } from '../dictionary/words.js';
import { fold, indexed } from '../texts/text.js';

export const SEARCH_KEYS = ['form', 'lemma', 'root'] as const;
export type SearchKey = (typeof SEARCH_KEYS)[number];

/**
 * The forms, lemmas or roots that a searcher means by a word. A headword stands for itself, so `found` is not `find`,
 * and any other word for what it is a form of. A capital is no obstacle, since words have one inside a name.
 */
export function keysOf(word: string, by: SearchKey, dictionary: Pick<Dictionary, 'readingsOf'>): string[] {
  if (by === 'form') return [fold(word)];
  const readings = dictionary.readingsOf(word);
  const headwords = readings.filter(({ lemma, known }) => known && fold(lemma) === fold(word));
  const meant = by === 'lemma' && headwords.length > 0 ? headwords : readings;
  const keys = [word, ...meant.map((reading) => reading[by])].map(indexed);
  return [...new Set(keys.flatMap((key) => [key, fold(key), key.replace(/^./u, (first) => first.toUpperCase())]))];
}
