import type { Denotation, Metadatum, WordClass as PanLexClass } from '#core';
import { WORD_CLASSES, type Word, type WordClass } from './words.js';

const PANLEX_CLASSES: Record<WordClass, PanLexClass> = {
  NOUN: 'noun',
  PROPN: 'name',
  VERB: 'verb',
  AUX: 'auxv',
  ADJ: 'adjv',
  ADV: 'advb',
  PRON: 'pron',
  DET: 'detr',
  ADP: 'prep',
  CCONJ: 'conj',
  SCONJ: 'conj',
  PART: 'misc',
  NUM: 'detr',
  INTJ: 'ijec',
  PUNCT: 'misc',
  SYM: 'misc',
  X: 'misc',
};

const USUAL_CLASSES: Record<PanLexClass, WordClass> = {
  noun: 'NOUN',
  name: 'PROPN',
  verb: 'VERB',
  auxv: 'AUX',
  adjv: 'ADJ',
  advb: 'ADV',
  pron: 'PRON',
  detr: 'DET',
  prep: 'ADP',
  post: 'ADP',
  vpar: 'ADP',
  conj: 'CCONJ',
  ijec: 'INTJ',
  affx: 'X',
  misc: 'X',
};

/** The variables of the metadata that describe a word. An `estimate` is the frequency of a provisional word. */
export const WORD_VARIABLES = ['class', 'lemma', 'form', 'root', 'feature', 'frequency', 'estimate'] as const;

export function denotationOf(word: Word, variety: string): Denotation {
  const wordClass = PANLEX_CLASSES[word.wordClass];
  const values: Partial<Record<(typeof WORD_VARIABLES)[number], string | false>> = {
    class: USUAL_CLASSES[wordClass] !== word.wordClass && word.wordClass,
    lemma: word.lemma,
    form: word.form,
    root: word.root,
    // Metadata have no order, so that of the features is kept within one value.
    feature: word.features.join(' '),
    [word.provisional ? 'estimate' : 'frequency']: word.frequency > 0 && String(word.frequency),
  };
  const metadata = Object.entries(values).flatMap(([variable, value]): Metadatum[] =>
    value ? [{ variable, value }] : [],
  );
  return { variety, text: word.text, wordClasses: [wordClass], metadata };
}

/** One word for each class of a denotation, or one of class X if it has none. */
export function wordsOf({ text, wordClasses = [], metadata = [] }: Omit<Denotation, 'variety'>): Word[] {
  const all = (name: string) => metadata.flatMap(({ variable, value }) => (variable === name ? [value] : [])).sort();
  const amount = (name: string) =>
    all(name)
      .map(Number)
      .find((each) => each > 0 && each < 1e12);
  const named = all('class');
  const stated = WORD_CLASSES.filter((each) => named.includes(each));
  const classes = new Set(stated.length > 0 ? stated : wordClasses.map((each) => USUAL_CLASSES[each]));
  const [[lemma], [form], [root], frequency, estimate] = [
    all('lemma'),
    all('form'),
    all('root'),
    amount('frequency'),
    amount('estimate'),
  ];
  const word = {
    text,
    ...(lemma ? { lemma } : {}),
    ...(form ? { form } : {}),
    ...(root ? { root } : {}),
    features: all('feature').flatMap((value) => value.split(/[\s,]+/)),
    frequency: frequency ?? estimate ?? 0,
    ...(estimate && !frequency ? { provisional: true } : {}),
  };
  return [...(classes.size > 0 ? classes : (['X'] as const))].map((wordClass) => ({ ...word, wordClass }));
}
