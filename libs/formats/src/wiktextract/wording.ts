const ASIDE = /\([^()]*\)/g;
const CROSS_REFERENCE = /^(?:synonym of|short for|see also) /i;
const LONGEST_EXPRESSION = 500;
const MOST_WORDS_IN_GLOSS = 3;
const MOST_WORDS_IN_TRANSLATION = 6;

/** What an English gloss sets before a word of each class, and a dictionary's headword does not. */
const ENGLISH_LEADS = new Map([
  ['noun', /^an? /i],
  ['verb', /^to /i],
]);

export function fitsExpression(text: string): boolean {
  return /\S/.test(text) && text.length <= LONGEST_EXPRESSION;
}

/** The expressions in a translation such as `participer (à)` or `參加 /参加`. Nothing if it is an explanation. */
export function expressionsInTranslation(translation: string, headword: string): string[] {
  if (!fitsExpression(translation)) return [];
  const spellings = withoutAsides(translation).split(/ \/ ?/);
  // A saying is translated by a saying, with its length and its commas.
  const isSaying = wordCount(headword) > MOST_WORDS_IN_GLOSS;
  const isPlain = (text: string) => !/[[\],;~]/.test(text) && wordCount(text) <= MOST_WORDS_IN_TRANSLATION;
  return spellings.filter((text) => fitsExpression(text) && (isSaying || isPlain(text)));
}

/** The equivalents in a gloss of a foreign word, such as `to run, to flee; to melt`. Nothing from a description. */
export function expressionsInGloss(gloss: string, partOfSpeech: string, isEnglish: boolean): string[] {
  if (!fitsExpression(gloss) || CROSS_REFERENCE.test(gloss)) return [];
  const lead = isEnglish ? ENGLISH_LEADS.get(partOfSpeech) : undefined;
  const isPlain = (text: string) =>
    text !== '' && !/[[\]()/:~"“。]/.test(text) && wordCount(text) <= MOST_WORDS_IN_GLOSS;
  const clauses = withoutAsides(gloss).replace(/\.$/, '').split(';');
  return clauses.flatMap((clause) => {
    const parts = clause.split(/,(?!\d)/).map((part) => part.trim().replace(lead ?? '', ''));
    return parts.every(isPlain) ? parts : [];
  });
}

function withoutAsides(text: string): string {
  return text.replace(ASIDE, '').replace(/\s+/g, ' ').trim();
}

function wordCount(text: string): number {
  return text.split(' ').length;
}
