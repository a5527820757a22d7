import { baseFormOf, formCodeOf } from '../dictionary/forms.js';
import type { Reading, WordClass } from '../dictionary/words.js';
import type { LearnedWord } from './learned/notation.js';

/** A reading that the dictionary does not offer, made from the nearest that it does and from what was learned. */
export function readingAs(wordClass: WordClass, text: string, like?: Reading, learned?: LearnedWord): Reading {
  const sameClass = like?.wordClass === wordClass;
  const lemma = learned?.lemma ?? lemmaOf(wordClass, text, like);
  if (sameClass && lemma === like.lemma) return { ...like, known: like.known || learned !== undefined };
  const kept = like && lemma === like.lemma ? like : undefined;
  const form = learned?.form ?? (kept && formCodeOf(wordClass, kept.form) > 0 ? kept.form : baseFormOf(wordClass));
  return {
    text,
    lemma,
    wordClass,
    form,
    formCode: formCodeOf(wordClass, form),
    root: kept?.root ?? lemma,
    prefix: kept?.prefix ?? null,
    ending: kept?.ending ?? null,
    features: sameClass ? like.features : [],
    share: sameClass ? like.share : 0,
    known: learned !== undefined || kept?.known === true,
  };
}

/** A verb and an auxiliary inflect alike. Between other classes, an ending that was taken off would be a mistake. */
function lemmaOf(wordClass: WordClass, text: string, like?: Reading): string {
  const kin = (one: WordClass) => (one === 'AUX' ? 'VERB' : one);
  if (like && kin(like.wordClass) === kin(wordClass)) return like.lemma;
  return wordClass === 'PROPN' ? text : text.toLowerCase();
}
