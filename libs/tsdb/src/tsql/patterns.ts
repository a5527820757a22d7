import { inAnyCase, spellClass, spellRanges, type Range } from './characters.js';

const MAX_REPEATS = 255;
const MAX_DEPTH = 50;
const CONTROLS: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const REPEAT = /[*+?]|\{(?:\d+|\d*,\d*)\}/y;

/** Is told what is wrong, and at which index of the pattern. */
type Fail = (message: string, index: number) => never;

/**
 * A regular expression of Python's, which is what queries are written in, as one of PostgreSQL's that finds a match in
 * the same texts. Only that is asked, so it makes no difference that the two would choose different matches.
 */
export function translatePattern(pattern: string, maxLength: number, fail: Fail): string {
  return new Translator(pattern, maxLength, fail).whole();
}

interface Scope {
  flags: string;
  depth: number;
  /** Within a lookahead or lookbehind, PostgreSQL neither captures nor refers back. */
  isLooking: boolean;
}

class Translator {
  private index = 0;
  /** Where the piece that is being read begins. */
  private start = 0;
  private opened = 0;
  private captured = 0;
  /** The closed groups, by Python's number and name: PostgreSQL's number, if it has one. */
  private readonly groups = new Map<string, number | undefined>();

  constructor(
    private readonly pattern: string,
    private readonly maxLength: number,
    private readonly onFailure: Fail,
  ) {}

  whole(): string {
    const flags = this.take(/(?:\(\?[aimsux]+\))+/y) ?? '';
    const translated = this.alternatives({ flags, depth: 0, isLooking: false });
    if (this.index < this.pattern.length)
      this.fail('This ")" closes nothing. Write \\) for the character.', this.index);
    return translated;
  }

  private alternatives(scope: Scope): string {
    let translated = '';
    while (this.goesOn(scope)) {
      this.start = this.index;
      translated += this.take(/\|/y) ?? this.anchor(scope) ?? this.repeated(this.atom(scope), scope);
      if (translated.length > this.maxLength)
        this.fail('The query has too many of \\b, \\w and their like. Use fewer.');
    }
    return translated;
  }

  private goesOn(scope: Scope): boolean {
    this.skip(scope);
    return this.index < this.pattern.length && this.pattern[this.index] !== ')';
  }

  private skip({ flags }: Scope): void {
    this.take(flags.includes('x') ? /(?:\(\?#[^)]*\)|[ \t-\r]|#[^\n]*)+/y : /(?:\(\?#[^)]*\))+/y);
  }

  private anchor({ flags }: Scope): string | undefined {
    const anchor = this.take(/[$^]|\\[AZzbB]/y);
    if (anchor === undefined) return undefined;
    if (anchor === '^') return flags.includes('m') ? '(?<![^\\n])' : '^';
    if (anchor === '$') return flags.includes('m') ? '(?![^\\n])' : '(?=\\n?$)';
    if (!/b/i.test(anchor)) return anchor === '\\A' ? '^' : '$';
    const word = `[${spellClass('w', flags.includes('a'))}]`;
    const [afterWord, afterOther] = anchor === '\\b' ? ['!', '='] : ['=', '!'];
    return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
  }

  private repeated(atom: string, scope: Scope): string {
    this.skip(scope);
    this.start = this.index;
    const repeat = this.take(REPEAT);
    if (repeat === undefined) return atom;
    if (this.take(/[?+]/y) === '+') this.fail('Possessive repeats are not supported. Leave out the last "+".');
    const [least = 0, most = least] = repeat.match(/\d+/g)?.map(Number) ?? [];
    if (most > MAX_REPEATS) this.fail(`A count may be ${MAX_REPEATS} at most. Nest two, as in (?:x{100}){3}.`);
    if (least > most) this.fail('The smaller count must come first.');
    return `(?:${atom})${repeat.replace('{,', '{0,')}`;
  }

  private atom(scope: Scope): string {
    if (this.take(REPEAT)) this.fail('There is nothing to repeat. Put a backslash before it for the character.');
    if (this.take(/\./y)) return scope.flags.includes('s') ? '.' : '[^\\n]';
    const reference = this.take(/\\(?![0-7]{3})[1-9]\d?|\(\?P=[^)]*\)/y);
    if (reference)
      return this.reference(reference.startsWith('(') ? reference.slice(4, -1) : reference.slice(1), scope);
    if (this.take(/\(/y)) return this.group(scope);
    if (this.take(/\[/y)) return this.set(scope);
    const member = this.member(scope);
    return `[${typeof member === 'string' ? member : this.cased([[member, member]], scope)}]`;
  }

  private reference(name: string, { flags, isLooking }: Scope): string {
    if (!this.groups.has(name)) this.fail(`No group ${name} ends before this reference to it.`);
    const number = this.groups.get(name);
    if (isLooking || !number) this.fail('A backreference into or inside a lookahead or lookbehind is not supported.');
    if (flags.includes('i')) this.fail('A backreference cannot ignore case. Put (?i:…) around the other parts only.');
    return `(?:\\${number})`;
  }

  private group(outer: Scope): string {
    const { start } = this;
    const scope = { ...outer, depth: outer.depth + 1 };
    if (scope.depth > MAX_DEPTH) this.fail(`Groups may be nested ${MAX_DEPTH} deep at most.`);
    const rest = (opening: string) => {
      const inside = this.alternatives(scope);
      if (!this.take(/\)/y)) this.fail('This "(" is never closed. Write \\( for the character.', start);
      return `(${opening}${inside})`;
    };

    const look = this.take(/\?<?[=!]/y);
    scope.isLooking ||= look !== undefined;
    if (look) return rest(look);
    const [on, off = ''] = this.take(/\?[aimsux]*(?:-[imsx]+)?:/y)?.split('-') ?? [];
    if (on) {
      const dropped = on.includes('u') ? `${off}a` : off;
      scope.flags = (scope.flags + on).replace(/./g, (flag) => (dropped.includes(flag) ? '' : flag));
      return rest('?:');
    }
    const name = this.take(/\?P<[\p{L}_][\p{L}\p{N}_]*>/uy)?.slice(3, -1);
    if (!name && this.pattern[this.index] === '?') this.refuseExtension();
    const names = [String(++this.opened), ...(name ? [name] : [])];
    const number = scope.isLooking ? undefined : ++this.captured;
    const translated = rest(number ? '' : '?:');
    for (const each of names) this.groups.set(each, number);
    return translated;
  }

  private refuseExtension(): never {
    if (this.take(/\?[aimsux]+\)/y)) this.fail('Flags go at the very start, or around a part, as in (?i:dog).');
    if (this.take(/\?>/y)) this.fail('Atomic groups are not supported. Use (?:…).');
    if (this.take(/\?\(/y)) this.fail('Conditional groups are not supported. Spell out the alternatives with "|".');
    this.fail('This is no kind of group. A named one is written (?P<name>…).');
  }

  private set(scope: Scope): string {
    const negation = this.take(/\^/y) ?? '';
    const ranges: Range[] = [];
    const classes = new Set<string>();
    do {
      if (this.index >= this.pattern.length) this.fail('This "[" is never closed. Write \\[ for the character.');
      const first = this.member(scope);
      const last = this.take(/-(?=[^\]])/y) ? this.member(scope) : undefined;
      if (typeof first === 'string' && last === undefined) classes.add(first);
      else if (typeof first === 'string' || typeof last === 'string' || (last ?? first) < first) {
        this.fail('A range goes from one character up to another. Write \\- for a hyphen.');
      } else ranges.push([first, last ?? first]);
    } while (!this.take(/\]/y));
    return `[${negation}${this.cased(ranges, scope)}${[...classes].join('')}]`;
  }

  /** A code point, or a class that is spelt out. */
  private member({ flags }: Scope): number | string {
    const start = this.index;
    const escape = this.take(/\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})/y);
    if (escape) return /^\\\d/.test(escape) ? parseInt(escape.slice(1), 8) : parseInt(escape.slice(2), 16);
    const isEscaped = this.take(/\\/y);
    const character = this.take(/./suy) ?? this.fail('A backslash must be followed by something.', start);
    if (!isEscaped || !/[a-zA-Z\d]/.test(character)) return character.codePointAt(0) ?? 0;
    if (/[dsw]/i.test(character)) return spellClass(character, flags.includes('a'));
    const message = `\\${character} is not supported as it stands here. Write the character, or \\u and four hex digits.`;
    return CONTROLS[character] ?? this.fail(message, start);
  }

  private cased(ranges: Range[], { flags }: Scope): string {
    return spellRanges(flags.includes('i') ? inAnyCase(ranges, flags.includes('a')) : ranges);
  }

  private take(sticky: RegExp): string | undefined {
    sticky.lastIndex = this.index;
    const text = sticky.exec(this.pattern)?.[0];
    this.index += text?.length ?? 0;
    return text;
  }

  private fail(message: string, index = this.start): never {
    return this.onFailure(message, index);
  }
}
