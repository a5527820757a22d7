import type { WordClass } from './words.js';

/** A row of the table of forms. Its code is part of stored units, so it never changes. */
export interface Form {
  code: number;
  name: string;
  wordClass: WordClass;
  irregular: boolean;
  /** The class in plain words, such as `verb`. */
  plainClass: string;
  /** The class as the paper's set WCL has it, such as `irreg.verb`. */
  paperClass: string;
}

const VERB = ['inf', 'pres_1st_sing', 'pres_2nd', 'pres_3rd_sing', 'past', 'ing', 'part', 'past_pl'];
const NOUN = ['sing', 'pl'];
const DEGREES = ['positive', 'comparative', 'superlative'];
const PRONOUN = [
  ...['base', 'pers_f_1st_sing', 'pers_m_1st_sing', 'pers_n_1st_sing', 'pers_1st_sing', 'pers_1st_pl', 'pers_1st'],
  ...['pers_f_4th_sing', 'pers_m_4th_sing', 'pers_n_4th_sing', 'pers_4th_sing', 'pers_4th_pl', 'pers_4th'],
  ...['poss_f_sing', 'poss_m_sing', 'poss_n_sing', 'poss_sing', 'poss_pl', 'poss', 'show_sing', 'show_pl'],
  ...['refl_f_sing', 'refl_m_sing', 'refl_n_sing', 'refl_sing', 'refl_pl', 'inter', 'indef'],
];

function block(first: number, wordClass: WordClass, paperClass: string, names = ['base']): Form[] {
  const plainClass = paperClass.replace(/^\w+\./, '');
  const irregular = paperClass.startsWith('irreg.');
  return names.map((name, index) => ({ code: first + index, name, wordClass, irregular, plainClass, paperClass }));
}

/** The paper gives 40, 41, 46, 150, 151 and 210, and implies 80 and 81. A class's base form comes first. */
export const FORMS: readonly Form[] = [
  ...block(10, 'PRON', 'pronoun', PRONOUN),
  ...block(40, 'AUX', 'anom.verb', VERB),
  ...block(60, 'VERB', 'irreg.verb', VERB),
  ...block(80, 'NOUN', 'irreg.noun', NOUN),
  ...block(99, 'ADJ', 'irreg.adjective', DEGREES),
  ...block(109, 'ADV', 'irreg.adverb', DEGREES),
  ...block(130, 'VERB', 'reg.verb', VERB),
  ...block(150, 'NOUN', 'reg.noun', NOUN),
  ...block(160, 'PROPN', 'proper noun', NOUN),
  ...block(209, 'ADJ', 'reg.adjective', DEGREES),
  ...block(219, 'ADV', 'reg.adverb', DEGREES),
  ...block(240, 'DET', 'determiner', ['base', 'show_sing', 'show_pl']),
  ...block(250, 'ADP', 'preposition'),
  ...block(260, 'CCONJ', 'conjunction'),
  ...block(261, 'SCONJ', 'conjunction'),
  ...block(270, 'PART', 'particle'),
  ...block(280, 'NUM', 'number'),
  ...block(290, 'INTJ', 'interjection'),
  ...block(300, 'PUNCT', 'punctuation'),
  ...block(301, 'SYM', 'symbol'),
  ...block(310, 'X', 'other'),
];

export const FORM_NAMES: ReadonlySet<string> = new Set(FORMS.map(({ name }) => name));

const BY_CODE = new Map(FORMS.map((form) => [form.code, form]));
const BY_CLASS = new Map<WordClass, Form[]>();
for (const form of FORMS) BY_CLASS.set(form.wordClass, [...(BY_CLASS.get(form.wordClass) ?? []), form]);

export function formWithCode(code: number): Form | undefined {
  return BY_CODE.get(code);
}

export function formsOf(wordClass: WordClass): readonly Form[] {
  return BY_CLASS.get(wordClass) ?? [];
}

export function baseFormOf(wordClass: WordClass): string {
  return formsOf(wordClass)[0]?.name ?? 'base';
}

/** 0 for a form that the table lacks, such as a case of a noun in another language. */
export function formCodeOf(wordClass: WordClass, name: string, irregular = false): number {
  const named = formsOf(wordClass).filter((form) => form.name === name);
  return (named.find((form) => form.irregular === irregular) ?? named[0])?.code ?? 0;
}
