import { conlluItems } from '#formats';
import { formsOf } from '../dictionary/forms.js';
import type { Reading, WordClass } from '../dictionary/words.js';

/** The features of Universal Dependencies that follow from a form, the most telling first. */
const FEATS = new Map([
  ['pres_1st_sing', 'Number=Sing|Person=1|Tense=Pres|VerbForm=Fin'],
  ['pres_3rd_sing', 'Number=Sing|Person=3|Tense=Pres|VerbForm=Fin'],
  ['pres_2nd', 'Tense=Pres|VerbForm=Fin'],
  ['past', 'Tense=Past|VerbForm=Fin'],
  ['past_pl', 'Tense=Past|VerbForm=Fin'],
  ['part', 'Tense=Past|VerbForm=Part'],
  ['ing', 'Tense=Pres|VerbForm=Part'],
  ['inf', 'VerbForm=Inf'],
  ['show_sing', 'Number=Sing|PronType=Dem'],
  ['show_pl', 'Number=Plur|PronType=Dem'],
  ['sing', 'Number=Sing'],
  ['pl', 'Number=Plur'],
  ['positive', 'Degree=Pos'],
  ['comparative', 'Degree=Cmp'],
  ['superlative', 'Degree=Sup'],
]);

/** The parts of a personal pronoun's form, such as `pers_f_4th_sing`. */
const PRONOUN_FEATS = new Map([
  ['1st', 'Case=Nom'],
  ['4th', 'Case=Acc'],
  ['f', 'Gender=Fem'],
  ['m', 'Gender=Masc'],
  ['n', 'Gender=Neut'],
  ['sing', 'Number=Sing'],
  ['pl', 'Number=Plur'],
  ['poss', 'Poss=Yes|PronType=Prs'],
  ['pers', 'PronType=Prs'],
  ['refl', 'PronType=Prs|Reflex=Yes'],
]);

export function featsOf({ wordClass, form }: Reading): string {
  if (wordClass === 'PRON' && !FEATS.has(form)) {
    const parts = form.split('_');
    return [...PRONOUN_FEATS].flatMap(([part, feats]) => (parts.includes(part) ? feats : [])).join('|');
  }
  // A modal has only its base form, which is no infinitive, and most adverbs have no degrees.
  if ((wordClass === 'AUX' && form === 'inf') || (wordClass === 'ADV' && form === 'positive')) return '';
  return FEATS.get(form) ?? '';
}

export function formIn(wordClass: WordClass, feats: string): string | undefined {
  const given = conlluItems(feats);
  const fits = ([form, needed]: [string, string]) =>
    formsOf(wordClass).some(({ name }) => name === form) && conlluItems(needed).every((item) => given.includes(item));
  return [...FEATS].find(fits)?.[0];
}
