import type { WordClass } from '../dictionary/words.js';
import type { Sentence, Unit } from '../encoding/units.js';
import { fold, indexed } from '../texts/text.js';
import type { Keyword, Keywords } from './answers.js';
import { logLikelihood, sum } from './statistics.js';

/** X is the class of every word in a variety whose dictionary gives no classes. */
export const CONTENT_CLASSES: WordClass[] = ['NOUN', 'PROPN', 'VERB', 'ADJ', 'ADV', 'X'];
const PHRASE_CLASSES: WordClass[] = ['NOUN', 'PROPN', 'ADJ', 'X'];
const LONGEST_PHRASE = 4;

/** How often some terms occur, among how many content words. */
export interface Frequencies {
  counts: ReadonlyMap<string, number>;
  size: number;
}

export function byScore(a: [score: number, term: string], b: [score: number, term: string]): number {
  return b[0] - a[0] || (a[1] < b[1] ? -1 : Number(a[1] > b[1]));
}

export const rankOf = ({ logLikelihood, count, term }: Keyword): [number, string] => [logLikelihood || count, term];

/** The terms that are commoner in the text than in the reference, the most telling first. */
export function keywordsOf(text: Frequencies, reference: Frequencies): Keyword[] {
  const keywords = [...text.counts].map(([term, count]): Keyword => {
    if (reference.size === 0) return { term, count, expected: 0, logLikelihood: 0 };
    const elsewhere = { count: reference.counts.get(term) ?? 0, size: reference.size };
    const expected = (elsewhere.count * text.size) / reference.size;
    return { term, count, expected, logLikelihood: logLikelihood({ count, size: text.size }, elsewhere) };
  });
  return keywords
    .filter(({ term, count, expected }) => count > expected && /\p{L}/u.test(term))
    .sort((a, b) => byScore(rankOf(a), rankOf(b)));
}

interface Candidate {
  term: string;
  count: number;
  lemmas: string[];
  /** It once stood as a noun phrase by itself, and not only within a longer one. */
  whole: boolean;
}

/** Gathers the runs of nouns and adjectives in a text. */
export class KeyPhrases {
  private readonly candidates = new Map<string, Candidate>();

  add({ units }: Sentence): void {
    const fits = (unit?: Unit) =>
      unit?.kind === 'word' && PHRASE_CLASSES.includes(unit.reading.wordClass) && /\p{L}/u.test(unit.text);
    for (const start of units.keys()) {
      for (let end = start + 1; end <= start + LONGEST_PHRASE && fits(units[end - 1]); end++) {
        if (end - start > 1) this.count(units.slice(start, end), !fits(units[start - 1]) && !fits(units[end]));
      }
    }
  }

  /** A phrase scores the part of its words' keyness that falls on their uses within it. */
  ranked(keywords: Keyword[]): Keywords['phrases'] {
    const perUse = new Map(keywords.map((keyword) => [keyword.term, rankOf(keyword)[0] / keyword.count]));
    const contained = new Set<Candidate>();
    for (const { lemmas, count } of this.candidates.values()) {
      for (const shorter of [lemmas.slice(1), lemmas.slice(0, -1)]) {
        const part = this.candidates.get(keyOf(shorter));
        if (part?.count === count) contained.add(part);
      }
    }
    return [...this.candidates.values()]
      .filter((candidate) => !contained.has(candidate) && (candidate.whole || candidate.count > 1))
      .map(({ term, count, lemmas }) => ({
        term,
        count,
        score: count * sum(lemmas.map((each) => perUse.get(each) ?? 0)),
      }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => byScore([a.score, a.term], [b.score, b.term]));
  }

  private count(units: Unit[], alone: boolean): void {
    const classes = units.map(({ reading }) => reading.wordClass);
    if (classes.every((wordClass) => wordClass === 'ADJ')) return;
    const lemmas = units.map(({ reading }) => indexed(reading.lemma));
    const term = units.map(({ text }) => text).join(' ');
    const candidate = this.candidates.get(keyOf(lemmas)) ?? { term, count: 0, lemmas, whole: false };
    candidate.count++;
    candidate.whole ||= alone && classes.includes('NOUN');
    // A capital that only opened a sentence gives way.
    if (term > candidate.term && fold(term) === fold(candidate.term)) candidate.term = term;
    this.candidates.set(keyOf(lemmas), candidate);
  }
}

const keyOf = (lemmas: string[]) => lemmas.join('\t');
