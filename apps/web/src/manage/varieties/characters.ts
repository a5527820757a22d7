import { codePointName } from '#core';

interface Range {
  first: number;
  last: number;
}

/** Few readers know what lies between ç and ë, so a shorter run is written out. */
const SHORTEST_RANGE = 10;

const CHARACTER = String.raw`U\+[0-9A-F]{4,6}|\\\S|[^\s[\]{}]`;
const RANGE = new RegExp(`(${CHARACTER})(?:-(${CHARACTER}))?`, 'gu');

/** A set of characters as an editor writes it: `a-z ă î U+0020`. */
export function writeSet(ranges: Range[]): string {
  const written = ranges.flatMap(({ first, last }) =>
    last - first < SHORTEST_RANGE - 1
      ? Array.from({ length: last - first + 1 }, (_, index) => spelled(first + index))
      : `${spelled(first)}-${spelled(last)}`,
  );
  return written.join(' ');
}

/** Spaces only separate, and so do the brackets and braces of a set that was copied from CLDR. */
export function readSet(set: string): Range[] {
  return [...set.normalize('NFC').matchAll(RANGE)].map(([, first = '', last = first]) => ({
    first: codePointOf(first),
    last: codePointOf(last),
  }));
}

/** A character that cannot be seen alone, is part of the notation, or would not survive it, is given by its number. */
function spelled(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  const isPlain = /[^\p{C}\p{M}\p{Z}[\]{}\\-]/u.test(character) && character.normalize('NFC') === character;
  return isPlain ? character : codePointName(character);
}

function codePointOf(token: string): number {
  return token.startsWith('U+') ? parseInt(token.slice(2), 16) : (token.replace(/^\\(?=.)/, '').codePointAt(0) ?? 0);
}
