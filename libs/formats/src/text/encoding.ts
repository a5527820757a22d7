import { isAscii, isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { quoted, warning, type Problem } from '#core';
import { unreadable } from '../reading.js';
import { wholeCharacters } from './decoders.js';

export interface Encoding {
  name: string;
  /** What was assumed in choosing it. */
  warnings: Problem[];
}

/** UTF-32LE stands before UTF-16LE, whose mark begins its own. */
const BYTE_ORDER_MARKS = {
  efbbbf: 'utf-8',
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
};

/** Of 100. chardet gives 10 to any multi-byte encoding that it cannot rule out. */
const LEAST_CONFIDENCE = 10;
const LONGEST_WORD_BYTES = 64;

/** Chooses from the first bytes of a file. A byte-order mark is believed over the user; a code page is never guessed. */
export function chooseEncoding(head: Buffer, given: string | undefined): Encoding {
  if (given !== undefined && !isCharacterEncoding(given)) {
    throw unreadable('unknown-encoding', `${quoted(given)} is not a known encoding. Try one such as windows-1252.`);
  }
  const start = head.toString('hex', 0, 4);
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark))?.[1];
  if (marked) return { name: marked, warnings: [] };
  if (given !== undefined) return asGiven(head, given);

  const utf16 = unmarkedUtf16(head);
  if (!utf16) return { name: 'utf-8', warnings: [] };
  const message = `The file has no byte-order mark and was read as ${utf16}. If that is wrong, give --encoding.`;
  return { name: utf16, warnings: [warning('encoding-assumed', message)] };
}

function asGiven(head: Buffer, given: string): Encoding {
  if (/^utf.?8$/i.test(given)) return { name: 'utf-8', warnings: [] };
  const looksLikeUtf8 = !isAscii(head) && !head.includes(0) && isUtf8(wholeCharacters(head));
  const message = `The file was read as ${given}, but looks like UTF-8. If its letters are garbled, leave out --encoding.`;
  return { name: given, warnings: looksLikeUtf8 ? [warning('encoding-doubtful', message)] : [] };
}

/** In UTF-16 every space, separator and line end has a zero byte, always on the same side. */
function unmarkedUtf16(head: Buffer): string | undefined {
  if (!head.includes(0) || hasStrayZeros(head)) return undefined;
  return ['utf-16le', 'utf-16be'].find((name) => {
    const text = iconv.decode(head, name);
    return /[\t\r\n]/.test(text) && !/[^\P{Cc}\t\r\n]/u.test(text);
  });
}

/**
 * A stray zero beside a line end makes any text read as UTF-16, mostly as Chinese. Real UTF-16 that is also valid UTF-8
 * is made of alphabets, and has a zero at least for each word.
 */
function hasStrayZeros(head: Buffer): boolean {
  const zeros = head.filter((byte) => byte === 0).length;
  return zeros === 1 || (zeros < head.length / LONGEST_WORD_BYTES && isUtf8(wholeCharacters(head)));
}

function isCharacterEncoding(name: string): boolean {
  return !/base64|hex/i.test(name) && iconv.encodingExists(name);
}

/** What to do about bytes that are not valid UTF-8. */
export function adviseOnEncoding(bytes: Buffer): string {
  const beyondAscii = bytes.toString().replace(/\p{ASCII}/gu, '');
  if (beyondAscii.replaceAll('\uFFFD', '').length > beyondAscii.length * 0.9) {
    return 'The text around it is, so the line is damaged or was pasted from another encoding. Type it again.';
  }
  return `It may be ${likelyEncoding(bytes)}. Name its encoding with --encoding, or save the file as UTF-8.`;
}

/** Only ever a suggestion: on a list of words, a detector often takes one code page for its neighbour. */
function likelyEncoding(bytes: Buffer): string {
  // Columns in English would outvote the words that are in question.
  const words = bytes
    .toString('latin1')
    .split(/[\t\r\n ,;"]/)
    .filter((word) => /\P{ASCII}/u.test(word));
  const names = analyse(Buffer.from(words.join(' '), 'latin1'))
    .filter(({ confidence }) => confidence > LEAST_CONFIDENCE)
    .map(({ name }) => name.toLowerCase());
  const likely = names.find((name) => !/^(utf|ascii)/.test(name) && isCharacterEncoding(name));
  // Windows' page has all the letters of ISO 8859-1, and is what programs write under that name.
  return likely === undefined || likely === 'iso-8859-1' ? 'windows-1252' : likely;
}
