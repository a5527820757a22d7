import type { VarietyUid } from '#core';
import { spelled } from '#paradigms';
import { closedUp } from './sentence.js';

const PLAIN = /^[a-z ]*$/;

/**
 * How the lexicon may have written a stretch of a sentence. A capital may be the sentence's or a heading's, so it is
 * no obstacle. A missing capital or diacritic is one: `polish` is not `Polish`, nor `ladro` `ladró`.
 */
export function spellingsOf(text: string, variety: VarietyUid): string[] {
  if (PLAIN.test(text)) return [text];
  const lower = spelled(text, variety);
  const cases = [text, lower];
  if (text !== text.toLowerCase()) {
    cases.push(
      text.toLowerCase(),
      text.replace(/\p{L}/u, (initial) => spelled(initial, variety)),
      lower.replace(/(?<![\p{L}\p{M}])\p{L}/gu, (initial) => initial.toUpperCase()),
    );
  }
  const typings = [...new Set(cases)].flatMap((each) => {
    const plain = closedUp(each).replace(/[‐‑]/g, '-');
    return [each, plain.replaceAll('’', "'"), plain.replaceAll("'", '’')];
  });
  return [...new Set(typings)];
}
