import { degrade } from '../expressions/degrade.js';

const LONGEST_WORD = 100;
const ASCII = /^[ -~]*$/;
const UNSPACED_SCRIPTS = [
  'Han',
  'Hiragana',
  'Katakana',
  'Hangul',
  'Thai',
  'Lao',
  'Khmer',
  'Myanmar',
  'Yi',
  'Javanese',
  'Balinese',
];
// Korean has spaces, but joins its particles to the word.
const UNSPACED = `[${UNSPACED_SCRIPTS.map((script) => `\\p{scx=${script}}`).join('')}]`;
const WORD = new RegExp(
  `(?:(?=\\p{L})${UNSPACED}\\p{M}*)+|(?:(?!(?=\\p{L})${UNSPACED})[\\p{L}\\p{M}\\p{N}\\u200C\\u200D])+|\\p{So}`,
  'gu',
);
const STARTS_UNSPACED = new RegExp(`^(?=\\p{Lo})${UNSPACED}`, 'u');

/** The words of a text as they are written. A run of a script without spaces counts as one, and so does an emoji. */
export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** The terms under which a definition is found, with spaces between them. PostgreSQL's parser would need a locale. */
export function termsOf(text: string): string {
  if (ASCII.test(text) && !/\w{100}/.test(text)) return text.toLowerCase().replace(/[^a-z\d]+/g, ' ');
  return wordsOf(text)
    .flatMap((word) => (isUnspaced(word) ? pairsOf(word) : termOf(word)))
    .join(' ');
}

/** A `tsquery` for the definitions that have a word. */
export function queryFor(word: string): string {
  if (!isUnspaced(word)) return `'${termOf(word)}'`;
  const pairs = pairsOf(word).map((pair) => `'${pair}'`);
  return pairs.length === 1 ? `${pairs.join('')}:*` : pairs.slice(0, -1).join(' & ');
}

/** A `tsquery` for the definitions that may have another form of a word, given its stems. */
export function queryForForms(word: string, stems: string[]): string {
  if (stems.length === 0 || isUnspaced(word)) return queryFor(word);
  // A stem need not begin the forms that it comes from: English "city" and "cities" have "citi".
  const roots = stems.map(termOf).map((stem) => (stem.length > 3 ? stem.replace(/i$/, '') : stem));
  const spellings = roots.flatMap((root) =>
    [`'${root}':*`, root.endsWith('i') ? `'${root.slice(0, -1)}y':*` : []].flat(),
  );
  return `(${[queryFor(word), ...new Set(spellings)].join(' | ')})`;
}

export function isUnspaced(word: string): boolean {
  return STARTS_UNSPACED.test(word);
}

function termOf(word: string): string {
  return Array.from(degrade(word) || word)
    .slice(0, LONGEST_WORD)
    .join('');
}

/** Each letter with the next, and the last alone. Their marks stay, since two letters say little without them. */
function pairsOf(run: string): string[] {
  const letters = Array.from(run.normalize('NFKC').replace(/[^\p{L}\p{M}]/gu, ''));
  return letters.map((letter, index) => letter + (letters[index + 1] ?? ''));
}
