import { detached } from '#core';
import type { Conventions } from './conventions.js';
import { remember } from './memory.js';
import { fold } from './spelling.js';
import type { Span } from './units.js';

// Every repetition is bounded, so that scanning takes linear time and a token fits a column of the database.
const LETTER = String.raw`[\p{L}\p{M}\p{N}\u00ad\u200c\u200d]`;
const ENDED = `(?!${LETTER})`;
const ADDRESS = [
  String.raw`(?:(?:https?|ftp)://|www\.|mailto:)[^\s<>"]{0,480}[^\s<>".,;:!?()\[\]'’”]`,
  String.raw`\w[\w.+'-]{0,63}@\w(?:[\w.-]{0,100}\w)?`,
  String.raw`(?:[a-zA-Z\d][\w-]{0,62}\.){1,5}(?:com|org|net|edu|gov|info|docx?|xlsx?|pdf|html?|DOCX?|XLSX?|PDF|txt|jpe?g|gif|ppt)${ENDED}(?:/[\w/.~%-]{0,200}[\w/])?`,
];
const NUMBER = [
  String.raw`\d{1,4}/\d\d?/\d{1,4}|\d{4}-\d\d-\d\d|(?:\d{3}[-/])?\d{3}-\d{4}|\d{5}-\d{4}|\d-\d{4}|\d\d?/\d\d?`,
  String.raw`\p{Nd}{1,30}(?:[.,:]\p{Nd}{1,30}){1,9}|(?<![\p{L}\p{N}.])\.\d{1,30}`,
].map((pattern) => String.raw`(?:${pattern})(?!\p{Nd})`);
const INITIALS = String.raw`(?:\p{L}\.){2,9}(?!\p{L}(?!\p{L}))|(?:\p{L}\.){1,9}\p{L}${ENDED}`;
const WORD = String.raw`${LETTER}{1,100}(?:(?:[-‐‑'’_]|(?<=\p{Lu})&(?=\p{Lu}))${LETTER}{1,45}){0,8}`;
const MARK = [
  String.raw`(?:[:;=][-']?[()DPp]{1,3}|:-?[/|]|<3|\^_?\^)${ENDED}`,
  String.raw`[.!?…]{1,100}|[-=]{2,200}|(?<mark>[*_+~#$<>,/'\x60])\k<mark>{0,200}`,
  String.raw`\p{RI}{2}|\S(?:[\p{M}\p{Emoji_Modifier}]|\u200d\p{Extended_Pictographic}){0,20}`,
];
const TOKEN = new RegExp(`(${[...ADDRESS, ...NUMBER, INITIALS].join('|')})|(${WORD})|${MARK.join('|')}`, 'uy');
const PLAIN = /^[A-Za-z]{1,100}$/;
/** A longer run without spaces is unlikely to come again. */
const LONGEST_REMEMBERED = 60;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const LONGEST_UNSPACED = 12;

/** Cuts a text into tokens. Nothing but white space lies between them. */
export class Scanner {
  private readonly contractions: Map<string, number[]>;
  /** What is kept whole though it has marks in it, by its first character, the longest first. */
  private readonly wholes = new Map<string, string[]>();
  private readonly runs = new Map<string, string[]>();
  private readonly segmenter = new Intl.Segmenter('und', { granularity: 'word' });

  constructor(
    private readonly conventions: Conventions,
    private readonly isListed: (word: string) => boolean,
  ) {
    const parts = [...conventions.contractions].map((each) => each.split('+'));
    this.contractions = new Map(parts.map((each) => [each.join(''), each.map(({ length }) => length)]));
    const { whole, titles, abbreviations, enclitics } = conventions;
    const loose = [...enclitics].filter((clitic) => clitic.startsWith("'"));
    for (const word of [...whole, ...titles, ...abbreviations, ...loose].sort((a, b) => b.length - a.length)) {
      this.wholes.set(word.charAt(0), [...(this.wholes.get(word.charAt(0)) ?? []), word]);
    }
  }

  *scan(text: string): Generator<Span> {
    for (let start = endOf(true, text, 0); start < text.length; start = endOf(true, text, start)) {
      const end = endOf(false, text, start);
      const run = text.slice(start, end);
      for (const token of this.runs.get(run) ?? this.cut(run, text.slice(end, end + 2))) {
        yield { start, end: (start += token.length), text: token };
      }
    }
  }

  /** The tokens of a run between spaces. What `follows` it matters only to a final full stop. */
  private cut(run: string, follows: string): string[] {
    const own = detached(run);
    const tokens: string[] = [];
    for (let start = 0; start < own.length;) {
      for (const length of this.lengthsAt(own, start, follows)) tokens.push(own.slice(start, (start += length)));
    }
    const last = tokens.at(tokens.at(-1) === '.' ? -2 : -1)?.replace(/\.$/, '') ?? '';
    const depends = run.endsWith('.') && (this.takesStop(last, '. A', '') || this.takesStop(last, '. 1', ''));
    return depends || run.length > LONGEST_REMEMBERED ? tokens : remember(this.runs, own, tokens);
  }

  private lengthsAt(text: string, start: number, follows: string): number[] {
    if (start === 0 && PLAIN.test(text)) return this.contractions.get(text.toLowerCase()) ?? [text.length];
    TOKEN.lastIndex = start;
    const [found = text.charAt(start), , word] = TOKEN.exec(text) ?? [];
    const ahead = fold(text.slice(start, start + 41));
    const whole = this.wholes
      .get(ahead.charAt(0))
      ?.find((each) => each.length >= found.length && ahead.startsWith(each) && endsCleanly(each, ahead));
    if (whole && fold(text.slice(start, start + whole.length)) === whole) return [whole.length];
    if (word === undefined) return [found.length];
    const after = text.slice(start + word.length, start + word.length + 4) + follows;
    if (/^\.(?!\.)/.test(after) && this.takesStop(word, after, text.charAt(start - 1))) return [word.length + 1];
    return UNSPACED.test(word) ? this.segment(word) : this.split(word);
  }

  /** An initial, as in `J. Smith`, or such a word as `No.` before a number. */
  private takesStop(word: string, after: string, before: string): boolean {
    if (this.conventions['before-numbers'].has(`${fold(word)}.`) && /^\. ?\d/.test(after)) return true;
    return /^\p{Lu}$/u.test(word) && /^\. ?\p{Lu}/u.test(after) && /^[\s(]?$/.test(before);
  }

  private split(word: string): number[] {
    const { proclitics, enclitics, separators, units, whole } = this.conventions;
    // Offsets count in the word as it was written, so a letter whose length would change is not folded.
    const lower = fold(word);
    const folded = lower.length === word.length ? lower : word.replace(/./gu, foldInPlace);
    if (whole.has(folded) || enclitics.has(folded)) return [word.length];
    const contraction = this.contractions.get(folded);
    if (contraction) return contraction;
    const cutAt = (at: number) => [...this.split(word.slice(0, at)), ...this.split(word.slice(at))];
    for (const clitic of enclitics) if (folded.endsWith(clitic)) return cutAt(word.length - clitic.length);
    for (const clitic of proclitics) {
      if (folded.startsWith(clitic) && folded !== clitic)
        return [clitic.length, ...this.split(word.slice(clitic.length))];
    }
    for (const { index } of folded.matchAll(/(?<=.)[-‐‑'](?=.)/g)) {
      if (separators.has(folded.charAt(index)) && !this.isBound(folded, index)) {
        return [...this.split(word.slice(0, index)), 1, ...this.split(word.slice(index + 1))];
      }
    }
    const digits = /^\d*/.exec(word)?.[0].length ?? 0;
    return digits > 0 && units.has(folded.slice(digits)) ? cutAt(digits) : [word.length];
  }

  private isBound(word: string, hyphen: number): boolean {
    const [before = '', after = ''] = [word.slice(0, hyphen).split('-').at(-1), word.slice(hyphen + 1).split('-')[0]];
    return this.conventions['bound-prefixes'].has(before) || this.conventions['bound-endings'].has(after);
  }

  /** In a script without spaces, the dictionary's longest word comes first, and then Unicode's word boundaries. */
  private segment(run: string): number[] {
    const lengths: number[] = [];
    for (let rest = run; rest !== ''; rest = rest.slice(lengths.at(-1))) {
      const usual = this.segmenter.segment(rest.slice(0, 40)).containing(0)?.segment.length ?? rest.length;
      let length = Math.min(LONGEST_UNSPACED, rest.length);
      while (length > 1 && (/^\p{M}/u.test(rest.slice(length)) || !this.isListed(rest.slice(0, length)))) length--;
      lengths.push(length > 1 && UNSPACED.test(rest.slice(0, 2)) ? length : usual);
    }
    return lengths;
  }
}

/** The end of a run of white space, or of anything else. */
function endOf(space: boolean, text: string, start: number): number {
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if ((code === 32 || ((code < 32 || code > 126) && /\s/.test(text.charAt(end)))) !== space) break;
  }
  return end;
}

function endsCleanly(word: string, text: string): boolean {
  return !/^(?:[\p{L}\p{N}]{2}|\.\.)/u.test(text.slice(word.length - 1));
}

function foldInPlace(character: string): string {
  return fold(character).length === character.length ? fold(character) : character;
}
