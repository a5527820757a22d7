import { degradeIndic } from './degrade-indic.js';

const ALREADY_DEGRADED = /^[a-z\d]*$/;
const ASCII = /^[ -~]*$/;

/**
 * PanLex's text degradation of 2015: what is left of a text without its case, diacritics, spaces and punctuation.
 * It is the same for every variety, and may be empty.
 */
export function degrade(text: string): string {
  if (ALREADY_DEGRADED.test(text)) return text;
  if (ASCII.test(text)) return text.toLowerCase().replace(/[^a-z\d]+/g, '');
  const folded = text
    .normalize('NFKD')
    .replaceAll('Σ', 'σ') // JavaScript would make it ς at the end of a word, and PanLex does not.
    .toLowerCase()
    .replaceAll('ı', 'i')
    .replaceAll('ß', 'ss');
  return degradeIndic(folded) ?? folded.replace(/[^\p{Ll}\p{Lo}\p{Nd}]+/gu, '');
}
