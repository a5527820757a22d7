import { tidy } from '#core';

/** The least that an expression can cover: a word, a part of a hyphenated word, or a character of Japanese. */
export interface Piece {
  start: number;
  end: number;
  /** Which of the sentence's tokens it belongs to. */
  token: number;
  /** Nothing in the spelling sets it off from the piece before. */
  fused: boolean;
  isNumber: boolean;
}

export interface Sentence {
  text: string;
  pieces: Piece[];
}

const SCRIPTS = ['Han', 'Hiragana', 'Katakana', 'Thai', 'Lao', 'Khmer', 'Myanmar'];
/** A letter of a script that puts no spaces between words. */
const UNSPACED = `(?:(?=\\p{L})(?!ʼ)[${SCRIPTS.map((script) => `\\p{scx=${script}}`).join('')}]\\p{M}*)`;
const PART = `(?:(?!${UNSPACED})[\\p{L}\\p{N}][\\p{M}\\u00AD\\u200C\\u200D]*){1,1000}`;
/** The segmenter's time grows with the square of its input, so a run is bounded. */
const TOKEN = new RegExp(`(?<run>${UNSPACED}{1,1000})|${PART}(?:['’\\-‐‑=·]${PART}){0,100}`, 'gu');
const PARTS = new RegExp(PART, 'gu');
const CHARACTERS = /\P{M}\p{M}*/gu;
const INNER_SPACE = new RegExp(`(?<=${UNSPACED}) (?=${UNSPACED})`, 'gu');
/** With the ending of an ordinal or a decade: 3rd, 2º, 1990s. */
const NUMBER = /^\p{N}+[\p{Ll}ºª]{0,2}$/u;
/** Runs that are no longer than this on average are words that the author has set apart. Longer ones are phrases. */
const MEAN_WORD_LENGTH = 4;

const segmenter = new Intl.Segmenter('und', { granularity: 'word' });

export function readSentence(input: string): Sentence {
  const text = tidy(input.replace(/[\p{Cc}\u200B]/gu, ' '));
  const matches = [...text.matchAll(TOKEN)];
  const runs = matches.flatMap(({ groups }) => groups?.run ?? []);
  const isSpaced = text.search(INNER_SPACE) >= 0 && runs.join('').length <= runs.length * MEAN_WORD_LENGTH;
  const tokens = matches.flatMap(({ 0: token, index, groups }) => {
    if (groups?.run === undefined) return [partsOf(token, index)];
    if (isSpaced) return [[pieceAt(index, token)]];
    return Array.from(segmenter.segment(token), (word) => charactersOf(word.segment, index + word.index));
  });
  return { text, pieces: tokens.flatMap((pieces, token) => pieces.map((piece) => ({ ...piece, token }))) };
}

/** A text as a dictionary of Japanese or Chinese would write it. */
export function closedUp(text: string): string {
  return text.includes(' ') ? text.replace(INNER_SPACE, '') : text;
}

function pieceAt(start: number, text: string, fused = false): Omit<Piece, 'token'> {
  return { start, end: start + text.length, fused, isNumber: NUMBER.test(text) };
}

function partsOf(token: string, start: number) {
  return [...token.matchAll(PARTS)].flatMap(({ 0: part, index }) => {
    // English n't begins before its apostrophe.
    const isNegated = /.n$/i.test(part) && /^['’]t$/i.test(token.slice(index + part.length));
    if (!isNegated) return [pieceAt(start + index, part)];
    return [pieceAt(start + index, part.slice(0, -1)), pieceAt(start + index + part.length - 1, part.slice(-1), true)];
  });
}

function charactersOf(word: string, start: number) {
  return [...word.matchAll(CHARACTERS)].map(({ 0: character, index }) => pieceAt(start + index, character, index > 0));
}
