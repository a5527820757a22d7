import { degradeIndic, isIndic } from './degrade-indic.js';

const ALREADY_DEGRADED = /^[a-z\d]*$/;
const ASCII = /^[ -~]*$/;
const LONGEST_KEY = 600;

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

/** What `expressions.degraded` holds. Decomposition can make a text many times longer than an index entry may be. */
export function degradedKey(text: string): string {
  const degraded = degrade(text);
  return degraded.length <= LONGEST_KEY ? degraded : Array.from(degraded).slice(0, LONGEST_KEY).join('');
}

/**
 * How the degraded form of a text that begins with this one may begin. In Indic scripts a final nasal or r degrades
 * differently once a vowel sign follows it, so there are two ways.
 */
export function degradedBeginnings(text: string): string[] {
  const degraded = degradedKey(text);
  if (!isIndic(text.slice(-1))) return [degraded];
  const vowelSignI = String.fromCharCode((text.charCodeAt(text.length - 1) & ~0x7f) + 0x3f);
  const continued = degradedKey(text + vowelSignI);
  if (continued.startsWith(degraded)) return [degraded];
  return [degraded, continued.endsWith(vowelSignI) ? continued.slice(0, -1) : continued];
}
