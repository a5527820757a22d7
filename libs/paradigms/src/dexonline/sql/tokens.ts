import { problem, Refusal } from '#core';

export const MAX_TOKEN_BYTES = 16 * 2 ** 20;

export interface Token {
  kind: 'word' | 'name' | 'string' | 'symbol';
  /** One character for each byte, with quotes and escapes in place: most of a dump is never decoded. */
  bytes: string;
  line: number;
}

const WORD = /[\w$.+\x80-\xff-]+/y;
const BYTE_ORDER_MARK = '\xef\xbb\xbf';
const [SPACE, BACKSLASH] = [32, 92];
const INCOMPLETE = -1;

/** Damage after which the rest of a dump cannot be trusted, so that nothing can skip it. */
export function unreadable(code: string, message: string, line: number | null): Refusal {
  return new Refusal('invalid', code, message, [{ ...problem(code, message, { line }), fatal: true }]);
}

/** Splits MySQL's dialect into tokens, however its chunks fall, and drops comments, the conditional ones too. */
export class Tokenizer {
  line = 1;
  private pending = '';
  /** An incomplete token is scanned again only once it has doubled, which keeps a long one linear. */
  private retryAt = 0;

  constructor(private readonly onToken: (token: Token) => void) {}

  write(chunk: Buffer): void {
    this.pending += chunk.toString('latin1');
    if (this.pending.length >= this.retryAt) this.scan();
  }

  end(): void {
    this.pending += '\n';
    this.scan();
    if (this.pending === '') return;
    const what = this.pending.startsWith('/') ? 'comment' : 'quoted text';
    throw unreadable('dump-cut-short', `The ${what} that starts here never ends. Fetch the dump again.`, this.line);
  }

  private scan(): void {
    const text = this.pending;
    let at = 0;
    let newline = text.indexOf('\n');
    while (at < text.length) {
      const end = this.take(text, at);
      if (end === INCOMPLETE) break;
      for (at = end; newline !== -1 && newline < at; newline = text.indexOf('\n', newline + 1)) this.line++;
    }
    this.pending = text.slice(at);
    this.retryAt = Math.min(2 * this.pending.length, MAX_TOKEN_BYTES + 1);
    if (this.pending.length <= MAX_TOKEN_BYTES) return;
    const message = `A value or comment is longer than ${MAX_TOKEN_BYTES / 2 ** 20} MiB. Is its end missing?`;
    throw unreadable('value-too-long', message, this.line);
  }

  /** Gives the end of what starts at this position. */
  private take(text: string, at: number): number {
    const first = text.charAt(at);
    if (first === ',' || first === '(' || first === ')') return this.emit('symbol', text, at, at + 1);
    if (first === "'" || first === '"') return this.emit('string', text, at, endOfQuoted(text, at, true));
    if (first === '`') return this.emit('name', text, at, endOfQuoted(text, at, false));
    if (text.charCodeAt(at) <= SPACE) return at + 1;
    if (at + 1 === text.length) return INCOMPLETE;
    if (first === '#' || (first === '-' && text[at + 1] === '-')) return after(text, '\n', at);
    if (first === '/' && text[at + 1] === '*') return after(text, '*/', at + 2);
    if (first === '\xef' && text.startsWith(BYTE_ORDER_MARK, at)) return at + BYTE_ORDER_MARK.length;
    WORD.lastIndex = at;
    if (!WORD.test(text)) return this.emit('symbol', text, at, at + 1);
    return WORD.lastIndex === text.length ? INCOMPLETE : this.emit('word', text, at, WORD.lastIndex);
  }

  private emit(kind: Token['kind'], text: string, start: number, end: number): number {
    if (end !== INCOMPLETE) this.onToken({ kind, bytes: text.slice(start, end), line: this.line });
    return end;
  }
}

function after(text: string, closing: string, from: number): number {
  const found = text.indexOf(closing, from);
  return found === -1 ? INCOMPLETE : found + closing.length;
}

/** A doubled quote is a quote, so the end is known only from the character after it. */
function endOfQuoted(text: string, start: number, escapes: boolean): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at + 1 < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote && text.charCodeAt(at + 1) !== quote) return at + 1;
    if (code === quote || (escapes && code === BACKSLASH)) at++;
  }
  return INCOMPLETE;
}
