import { isIndic } from '../expressions/degrade-indic.js';
import { degrade, degradedBeginnings } from '../expressions/degrade.js';
import { beginsWith, endsWith, literally, type Bind } from './conditions.js';

const WILDCARD = /[*?]/;
const BETWEEN_WILDCARDS = /[^*?]+/g;

export function isPattern(text: string): boolean {
  return WILDCARD.test(text);
}

/** A `like` pattern for the texts that have all the spaces, punctuation and symbols of this one, in order. */
export function withPunctuationOf(text: string): string {
  return ['', ...(text.match(/[^\p{L}\p{M}\p{N}]/gu) ?? []).map(literally), ''].join('%');
}

/**
 * SQL: `e` fits the pattern as it is written, or does so but for case and diacritics. Both are tried because
 * degradation changes what one character is: a Hangul syllable becomes two or three.
 */
export function fits(pattern: string, bind: Bind): string {
  const pieces = pattern.split(WILDCARD);
  const ways = [`e.text like ${bind(likePattern(pattern, literally))}`];
  if (pieces.every((piece) => piece === '' || degrade(piece) !== '')) {
    const punctuation = withPunctuationOf(pieces.join(''));
    ways.push(`e.degraded like ${bind(likePattern(pattern, degrade))} and e.text like ${bind(punctuation)}`);
  }
  // The fixed ends of a pattern lead to an index. How an Indic ending degrades depends on what comes before it.
  const [first = '', last = ''] = [pieces[0], pieces.at(-1)];
  const conditions = [`(${ways.join(' or ')})`];
  if (degrade(first)) conditions.push(beginsWith(degradedBeginnings(first), bind));
  if (degrade(last) && !isIndic(last)) conditions.push(endsWith(degrade(last), bind));
  return conditions.join(' and ');
}

function likePattern(pattern: string, spell: (piece: string) => string): string {
  return pattern.replace(BETWEEN_WILDCARDS, spell).replace(/\*+/g, '%').replaceAll('?', '_');
}
