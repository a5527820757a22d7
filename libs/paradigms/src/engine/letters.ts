const VOWEL = /^(?:[aeiouyæøœıəɛɔаеиоуыэюяієαεηιουω]|[\u064B-\u0650])/u;
const GLIDE = /^[iuyиуіιυ]/u;

const vowels = new Map<string, boolean>();

function plain(letter: string): string {
  return letter.toLowerCase().normalize('NFD');
}

/** In the Latin, Cyrillic, Greek or vocalised Arabic script, in either case and under any diacritic. */
export function isVowel(letter: string | undefined): boolean {
  if (letter === undefined) return false;
  let vowel = vowels.get(letter);
  if (vowel === undefined) vowels.set(letter, (vowel = letter !== 'й' && VOWEL.test(plain(letter))));
  return vowel;
}

/** A vowel that, beside another, tends to act as a consonant. */
export function isGlide(letter: string): boolean {
  return GLIDE.test(plain(letter));
}
