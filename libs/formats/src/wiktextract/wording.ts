import {
  equivalentsInDefinition,
  equivalentsInTranslation,
  fitsExpression,
  isSaying,
  withoutAsides,
} from '../equivalents.js';

const CROSS_REFERENCE = /^(?:synonym of|short for|see also) /i;

/** What Wiktionary's English glosses set before a word of each class, and a dictionary's headword does not. */
const ENGLISH_LEADS = new Map([
  ['noun', /^an? /i],
  ['verb', /^to /i],
]);

/** The expressions in a translation such as `participer (à)` or `參加 /参加`. Nothing if it is an explanation. */
export function expressionsInTranslation(translation: string, headword: string): string[] {
  const spellings = withoutAsides(translation).split(/ \/ ?/);
  // A saying is translated by a saying, with its length and its commas.
  if (isSaying(headword)) return spellings.filter(fitsExpression);
  // Each synonym is a translation of its own, so a comma is the punctuation of a phrase.
  return spellings
    .filter((spelling) => !/[,;]/.test(spelling))
    .flatMap((spelling) => equivalentsInTranslation(spelling).expressions);
}

/** The equivalents in a gloss of a foreign word, such as `to run, to flee; to melt`. Nothing from a description. */
export function expressionsInGloss(gloss: string, partOfSpeech: string, isEnglish: boolean): string[] {
  if (!fitsExpression(gloss) || CROSS_REFERENCE.test(gloss)) return [];
  const lead = isEnglish ? ENGLISH_LEADS.get(partOfSpeech) : undefined;
  // Wiktionary ends many a gloss with a full stop, however short it is.
  return equivalentsInDefinition(withoutAsides(gloss).replace(/\.$/, ''), lead).expressions;
}
