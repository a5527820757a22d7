import type { VarietyUid } from '#core';

const PLAIN = /^[a-z -]*$/;
const TYPOGRAPHY: Record<string, string> = { '’': "'", '‘': "'", '\u00AD': '', ς: 'σ' };
const COMMAS: Record<string, string> = { ş: 'ș', ţ: 'ț' };
/** Letters whose diacritic Unicode does not set apart. */
const STRUCK: Record<string, string> = { ı: 'i', ł: 'l', ø: 'o', đ: 'd', ħ: 'h' };
/** Those of alphabets, and the optional points of Hebrew and Arabic. In Indic scripts a mark is a letter. */
const DIACRITICS = /[\u0300-\u036F\u05B0-\u05BD\u05C1\u05C2\u064B-\u0652]/g;
/** Before 1993 Romanian wrote î inside a word too. It stays after a prefix, where it begins the root. */
const OLD_CIRCUMFLEX = /(?<=\p{L})(?<!(?<!\p{L})(?:ne)?(?:auto|bine|de[sz]|ne|pre|re|semi|sub|supra))î(?=\p{L})/gu;

const isRomanian = (variety: VarietyUid) => variety.startsWith('ron-');
const replacing = (table: Record<string, string>) => (letter: string) => table[letter] ?? letter;

/** A text with its diacritics, but without its case and the accidents of typing. */
export function spelled(text: string, variety: VarietyUid): string {
  if (PLAIN.test(text)) return text;
  const lower = /^(tur|aze|azj)-/.test(variety) ? text.toLocaleLowerCase('tr') : text.toLowerCase();
  const clean = lower.replace(/[’‘\u00ADς]/g, replacing(TYPOGRAPHY)).normalize();
  return isRomanian(variety) ? clean.replace(/[şţ]/g, replacing(COMMAS)) : clean;
}

/** The same without diacritics, in any variety. Forms are indexed by it. */
export function bare(text: string): string {
  if (PLAIN.test(text)) return text;
  return spelled(text, 'und-000')
    .normalize('NFD')
    .replace(DIACRITICS, '')
    .replace(/[ıłøđħ]/g, replacing(STRUCK))
    .normalize();
}

/** Dictionaries mark stress with an acute on a vowel. On a consonant, as in ć, it makes another letter. */
export function unstressed(spelling: string): string {
  return spelling
    .normalize('NFD')
    .replace(/(?<![cgklmnprswzгк]\p{M}*)\u0301/gu, '')
    .normalize();
}

/** What a word may have been typed for, likeliest first. */
export function readingsOf(word: string, variety: VarietyUid): string[] {
  const typed = spelled(word, variety);
  const readings = [typed, unstressed(typed)];
  if (isRomanian(variety)) {
    const modern = unstressed(typed)
      .replace(/^sînt(?=(em|eți)?$)/, 'sunt')
      .replace(OLD_CIRCUMFLEX, 'â');
    readings.push(modern, modern.replace(/^a (se )?/, ''));
  }
  return [...new Set(readings)];
}
