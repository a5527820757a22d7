import { isUtf8 } from 'node:buffer';
import { quoted } from '#core';
import { unreadable, type Token } from './tokens.js';

/** `\%` and `\_` keep their backslash outside a pattern. Any other escaped character stands for itself. */
const ESCAPES: Record<string, string> = {
  0: '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
};
const ESCAPE_IN: Record<string, RegExp> = { "'": /\\(.)|''/gs, '"': /\\(.)|""/gs, '`': /``/g };
const CONSTANTS = new Map([
  ['null', null],
  ['true', '1'],
  ['false', '0'],
]);
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A literal as text, numbers too. `introducer` is the word before a string: `_binary`, `_utf8mb4`, `b` or `x`. */
export function valueOf(token: Token, introducer = ''): string | null {
  const { kind, bytes, line } = token;
  if (kind === 'string') {
    if (/^b$/i.test(introducer)) return String(parseInt(unquoted(bytes), 2));
    return decoded(/^x$/i.test(introducer) ? fromHex(unquoted(bytes)) : unquoted(bytes), line);
  }
  if (NUMBER.test(bytes)) return bytes;
  if (/^0x[\da-f]*$/i.test(bytes)) return decoded(fromHex(bytes.slice(2)), line);
  const constant = CONSTANTS.get(bytes.toLowerCase());
  if (constant === undefined) throw unexpected(token, 'a number, a string or NULL');
  return constant;
}

/** The name of a table or column, without its database. MySQL's names may be of either case. */
export function nameOf(token: Token): string {
  if (token.kind === 'symbol') throw unexpected(token, 'a name');
  const name = token.kind === 'word' ? token.bytes.slice(token.bytes.lastIndexOf('.') + 1) : unquoted(token.bytes);
  return Buffer.from(name, 'latin1').toString().toLowerCase();
}

/** A string is not shown: it could be anything, such as a password. */
export function unexpected({ kind, bytes, line }: Token, wanted: string): Error {
  const found = kind === 'string' ? 'a string' : quoted(Buffer.from(bytes.slice(0, 30), 'latin1').toString());
  return unreadable('unreadable-dump', `Expected ${wanted}, and found ${found}. Is this a whole mysqldump?`, line);
}

function unquoted(bytes: string): string {
  const quote = bytes.charAt(0);
  return bytes
    .slice(1, -1)
    .replace(ESCAPE_IN[quote] ?? '', (all, escaped: string) =>
      all[0] === quote ? quote : (ESCAPES[escaped] ?? escaped),
    );
}

function fromHex(digits: string): string {
  return Buffer.from(digits, 'hex').toString('latin1');
}

function decoded(bytes: string, line: number): string {
  const buffer = Buffer.from(bytes, 'latin1');
  if (isUtf8(buffer)) return buffer.toString();
  const message = `${quoted(buffer.toString())} is not UTF-8. Make the dump with --default-character-set=utf8mb4.`;
  throw unreadable('not-utf-8', message, line);
}
