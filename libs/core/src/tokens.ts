import { distance } from 'fastest-levenshtein';
import { problem, Refusal, type Place } from './problems.js';
import { quoted } from './text.js';

/** Both count from 1, and a column counts UTF-16 code units. */
export interface Position {
  line: number;
  column: number;
}

export interface Token<Kind extends string = string> extends Position {
  /** `end` follows the last token, and `stray` is a character that begins none. */
  kind: Kind | 'end' | 'stray';
  text: string;
}

/** The tokens of a small language, for a parser by recursive descent. */
export class Tokens<Kind extends string> {
  private readonly all: Token<Kind>[] = [];
  private readonly end: Token<Kind>;
  private index = 0;

  /** The first pattern that matches counts. What `skip` matches is dropped. Errors have the given code. */
  constructor(
    source: string,
    patterns: Record<NoInfer<Kind> | 'skip', RegExp>,
    private readonly code: string,
  ) {
    const rules = [...Object.entries<RegExp>(patterns), ['stray', /./su] as const].map(
      ([kind, pattern]) => [kind, new RegExp(pattern, `${pattern.flags}y`)] as const,
    );
    let [offset, line, lineStart] = [0, 1, 0];
    while (offset < source.length) {
      for (const [kind, pattern] of rules) {
        pattern.lastIndex = offset;
        const text = pattern.exec(source)?.[0];
        if (!text) continue;
        if (kind !== 'skip') this.all.push({ kind: kind as Kind, text, line, column: offset - lineStart + 1 });
        for (const { index, 0: ending } of text.matchAll(/\r\n?|\n/g)) {
          [line, lineStart] = [line + 1, offset + index + ending.length];
        }
        offset += text.length;
        break;
      }
    }
    this.end = { kind: 'end', text: '', line, column: offset - lineStart + 1 };
  }

  get done(): boolean {
    return this.index >= this.all.length;
  }

  peek(ahead = 0): Token<Kind> {
    return this.all[this.index + ahead] ?? this.end;
  }

  next(): Token<Kind> {
    return this.all[this.index++] ?? this.end;
  }

  /** Takes the next token if it is one of these, in any case of letters. */
  accept(...texts: string[]): Token<Kind> | undefined {
    return texts.includes(this.peek().text.toLowerCase()) ? this.next() : undefined;
  }

  expect(text: string): Token<Kind> {
    return this.accept(text) ?? this.unexpected(quoted(text));
  }

  /** `wanted` says what the token is for: "the name of a class". */
  take(kind: Kind, wanted: string): Token<Kind> {
    return this.peek().kind === kind ? this.next() : this.unexpected(wanted);
  }

  unexpected(wanted: string): never {
    const found = this.peek();
    this.refuse(`Expected ${wanted}, but found ${found.kind === 'end' ? 'the end' : quoted(found.text)}.`, found);
  }

  refuse(message: string, at: Position, code = this.code): never {
    throw new Refusal('invalid', code, `Line ${at.line}, column ${at.column}: ${message}`, [
      problem(code, message, placeAt(at)),
    ]);
  }
}

export function placeAt({ line, column }: Position): Place {
  return { line, column };
}

/** A sentence that suggests the nearest of the known names, with a space before it; or nothing if none is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  let best = { name: '', slips: Math.max(2, name.length / 3) + 0.5 };
  for (const candidate of known) {
    const slips = distance(name.toLowerCase(), candidate.toLowerCase());
    if (slips < best.slips) best = { name: candidate, slips };
  }
  return best.name && ` Did you mean ${best.name}?`;
}
