// What PostgreSQL takes for a letter, a digit or the other case depends on the server's locale, and is not quite what
// Python does in any. So sets of characters are spelt out for it, as the insides of brackets.

export type Range = [first: number, last: number];

const UNICODE = { d: '\\p{Nd}', s: '\\p{White_Space}\\x1c-\\x1f', w: '\\p{L}\\p{N}_' };
const ASCII = { d: '0-9', s: ' \\t-\\r', w: 'a-zA-Z0-9_' };
const LAST_CODE_POINT = 0x10ffff;
const LAST_CASED = 0x1ffff;

const classes = new Map<string, string>();
let cases: number[][] | undefined;

export function spell(code: number): string {
  const character = String.fromCodePoint(code);
  return /[a-zA-Z\d]|[^\p{ASCII}\p{Cs}]/u.test(character) ? character : `\\u${code.toString(16).padStart(4, '0')}`;
}

export function spellRanges(ranges: Range[]): string {
  return ranges.map(([first, last]) => (first === last ? spell(first) : `${spell(first)}-${spell(last)}`)).join('');
}

/** `letter` is that of \d, \s or \w, or of \D, \S or \W. */
export function spellClass(letter: string, isAscii: boolean): string {
  const name = letter.toLowerCase() as keyof typeof ASCII;
  const source = `[${name === letter ? '' : '^'}${(isAscii ? ASCII : UNICODE)[name]}]`;
  const spelt = classes.get(source) ?? spellRanges(rangesOf(new RegExp(source, 'u')));
  classes.set(source, spelt);
  return spelt;
}

function rangesOf(member: RegExp): Range[] {
  const ranges: Range[] = [];
  for (let code = 1; code <= LAST_CODE_POINT; code++) {
    if (!member.test(String.fromCodePoint(code))) continue;
    const open = ranges.at(-1);
    if (open?.[1] === code - 1) open[1] = code;
    else ranges.push([code, code]);
  }
  return ranges;
}

/** The ranges, and the other cases of the letters in them. */
export function inAnyCase(ranges: Range[], isAscii: boolean): Range[] {
  const has = (code: number) => ranges.some(([first, last]) => first <= code && code <= last);
  const counts = (code: number) => !isAscii || code < 0x80;
  const others = (cases ??= findCases())
    .filter((letter) => letter.some((code) => counts(code) && has(code)))
    .flatMap((letter) => letter.filter((code) => counts(code) && !has(code)));
  return [...ranges, ...others.map((code): Range => [code, code])];
}

/** Each letter in all its cases: σ, ς and Σ. */
function findCases(): number[][] {
  const letters = new Map<number | undefined, number[]>();
  for (let code = 0; code <= LAST_CASED; code++) {
    const character = String.fromCodePoint(code);
    if (!/\p{Changes_When_Casemapped}/u.test(character)) continue;
    const upper = character.toUpperCase();
    const key = (upper.length === character.length ? upper : character).toLowerCase().codePointAt(0);
    letters.set(key, [...(letters.get(key) ?? []), code]);
  }
  return [...letters.values()];
}
