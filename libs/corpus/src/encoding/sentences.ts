import type { Conventions } from './conventions.js';
import { fold } from './spelling.js';
import type { Span } from './units.js';

/** A list or a table may run on without a full stop. It is cut here. */
export const MAX_SENTENCE_TOKENS = 500;

const TERMINAL = /^[\p{Sentence_Terminal}…]+$/u;
const CLOSING = /^[\p{Pe}\p{Pf}"']+$/u;
const BLANK_LINE = /\n[^\S\n]*\n|\r[^\S\r\n]*\r|[\f\u2029]/;

/**
 * A sentence ends at a blank line, and at a terminal mark with any brackets and quotes that close on it. After an
 * abbreviation it ends only before a word that `opens` one.
 */
export function* sentencesOf(
  text: string,
  tokens: Iterable<Span>,
  { titles }: Conventions,
  opens: (word: string) => boolean,
): Generator<Span[]> {
  let sentence: Span[] = [];
  let terminal: Span | undefined;

  function endsBefore(token: Span, last: Span): boolean {
    if (sentence.length >= MAX_SENTENCE_TOKENS) return true;
    if (token.start - last.end > 1 && BLANK_LINE.test(text.slice(last.end, token.start))) return true;
    if (!terminal) return last.text.endsWith('.') && !titles.has(fold(last.text)) && opens(token.text);
    if (/^[,;:]$/.test(token.text) || TERMINAL.test(token.text)) return false;
    if (token.start === last.end && CLOSING.test(token.text)) return false;
    if (/^[»”)]$/.test(token.text)) return false;
    if (terminal.text === '.' && token.start === last.end) return /^\p{Lu}\p{Ll}/u.test(token.text);
    const doubtful = (terminal !== last && terminal.text !== '.') || /\.\.$|…$/.test(terminal.text);
    return !doubtful || !/^[\p{Ll}]/u.test(token.text);
  }

  for (const token of tokens) {
    const last = sentence.at(-1);
    if (last && endsBefore(token, last)) {
      yield sentence;
      [sentence, terminal] = [[], undefined];
    }
    sentence.push(token);
    if (TERMINAL.test(token.text))
      terminal = sentence.length === 2 && /^\d\d?$/.test(last?.text ?? '') ? undefined : token;
    else if (terminal && !CLOSING.test(token.text)) terminal = undefined;
  }
  if (sentence.length > 0) yield sentence;
}
