import { didYouMean, quoted, Tokens, type Position, type Token } from '#core';

export const MAX_QUERY_LENGTH = 4000;
const MAX_DEPTH = 50;

const PATTERNS = {
  skip: /\s+/,
  time: /\(\s*\d\d?:\d\d(?::\d\d)?\s*\)|\d\d?:\d\d(?::\d\d)?/,
  float: /[+-]?\d+\.\d+/,
  // A name, a keyword, an integer or a date: `nov-97` may be a column, so only its place can tell.
  word: /[+:]?[\p{L}\p{M}\p{N}_-]+/u,
  quotedName: /`(?:[^`]|``)+`/,
  string: /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/s,
  sign: /[=!<>]=|!~|&&|\|\||[=<>~!&|()*.]/,
};
const KEYWORDS = ['from', 'where', 'report', 'and', 'or', 'not'];
const OTHER_COMMANDS = ['insert', 'set', 'info'];
const OPERATORS = ['=', '!=', '<', '<=', '>', '>=', '~', '!~'] as const;
const DATE = /^(?:\d{4}-(?:\d\d?|[a-z]{3})(?:-\d\d?)?|(?:\d\d?-)?(?:\d\d?|[a-z]{3})-\d\d(?:\d\d)?|:?today|:?now)$/i;

type Source = Tokens<Exclude<keyof typeof PATTERNS, 'skip'>>;

export interface Name extends Position {
  text: string;
}

export interface ColumnName {
  table?: Name;
  column: Name;
}

export interface Literal extends Position {
  type: 'integer' | 'string' | 'date';
  text: string;
}

export interface Comparison {
  kind: 'comparison';
  name: ColumnName;
  operator: (typeof OPERATORS)[number];
  literal: Literal;
}

export type Condition = Comparison | { kind: 'not'; of: Condition } | { kind: 'and' | 'or'; of: Condition[] };

/** A query as it is written, with no name looked up yet. */
export interface Select {
  projection: ColumnName[] | '*';
  from: Name[];
  where: Condition[];
  report?: Literal;
}

export function parseSelect(text: string): Select {
  const source: Source = new Tokens(text, PATTERNS, 'tsql-syntax');
  // PyDelphin's command line takes a query without its first word, so that is how many are written.
  if (!source.accept('select', 'retrieve') && OTHER_COMMANDS.includes(source.peek().text.toLowerCase())) {
    if (source.peek(1).text !== '.')
      source.refuse('Only "select" is supported. A profile changes by import.', source.peek());
  }

  const star = source.accept('*');
  const projection = star ? '*' : several(source, () => columnName(source));
  const from = source.accept('from') ? several(source, () => name(source, 'a table')) : [];
  const where: Condition[] = [];
  while (source.accept('where')) where.push(disjunction(source, 0));
  const report = source.accept('report') && stringOf(source.take('string', 'a format in quotes, such as "%s: %s"'));
  if (!source.done) {
    unexpected(source, `${where.length > 0 ? '"and", "or", ' : ''}"where" or the end of the query`, KEYWORDS);
  }
  if (star && from.length === 0) source.refuse('"*" needs "from" and a table, as in: select * from item.', star);
  return { projection, from, where, report };
}

function several<T>(source: Source, read: () => T): T[] {
  const all = [read()];
  while (atName(source)) all.push(read());
  return all;
}

/** A keyword is a name on either side of a dot. */
function atName(source: Source): boolean {
  const { kind, text } = source.peek();
  if (kind !== 'word') return kind === 'quotedName';
  return !KEYWORDS.includes(text.toLowerCase()) || source.peek(1).text === '.';
}

function name(source: Source, wanted: string, mayBeKeyword = false): Name {
  if (!atName(source) && !(mayBeKeyword && source.peek().kind === 'word')) unexpected(source, wanted);
  const { kind, text, line, column } = source.next();
  return { text: kind === 'word' ? text : text.slice(1, -1).replaceAll('``', '`'), line, column };
}

function columnName(source: Source): ColumnName {
  const first = name(source, 'a column');
  return source.accept('.') ? { table: first, column: name(source, 'a column', true) } : { column: first };
}

function disjunction(source: Source, depth: number): Condition {
  const of = [conjunction(source, depth)];
  while (source.accept('or', '|', '||')) of.push(conjunction(source, depth));
  return { kind: 'or', of };
}

function conjunction(source: Source, depth: number): Condition {
  const of = [operand(source, depth)];
  while (source.accept('and', '&', '&&')) of.push(operand(source, depth));
  return { kind: 'and', of };
}

function operand(source: Source, depth: number): Condition {
  if (depth > MAX_DEPTH) {
    source.refuse(`Conditions may be nested ${MAX_DEPTH} deep at most.`, source.peek(), 'tsql-too-large');
  }
  if (!atName(source) && source.accept('not', '!')) return { kind: 'not', of: operand(source, depth + 1) };
  if (!source.accept('(')) return comparison(source);
  const inner = disjunction(source, depth + 1);
  if (!source.accept(')')) unexpected(source, '"and", "or" or ")"');
  return inner;
}

function comparison(source: Source): Comparison {
  const name = columnName(source);
  const operator = source.accept('==') ? '=' : OPERATORS.find((each) => source.accept(each));
  if (!operator) unexpected(source, `an operator (${OPERATORS.join(' ')})`);
  const literal = literalOf(source);
  if (operator.endsWith('~') && literal.type !== 'string') {
    source.refuse(`${operator} takes a regular expression in quotes.`, literal);
  }
  if (/[<>]/.test(operator) && literal.type === 'string') {
    source.refuse(`${operator} takes an integer or a date, without quotes. Strings take =, !=, ~ and !~.`, literal);
  }
  return { kind: 'comparison', name, operator, literal };
}

function literalOf(source: Source): Literal {
  const token = source.peek();
  if (token.kind === 'string') return stringOf(source.next());
  if (token.kind === 'float') source.refuse('TSQL has no decimal numbers. Compare with an integer.', token);
  if (/^[+-]?\d+$/.test(token.text)) return { ...source.next(), type: 'integer' };
  if (!DATE.test(token.text)) unexpected(source, 'an integer, a date such as 8-sep-1999, or a string in quotes');
  source.next();
  const time = source.peek().kind === 'time' ? ` ${source.next().text.replace(/[()\s]/g, '')}` : '';
  return { ...token, type: 'date', text: token.text + time };
}

/** Backslashes stay, even the one before a quote: they are for the regular expression. */
function stringOf(token: Token): Literal {
  return { ...token, type: 'string', text: token.text.slice(1, -1) };
}

function unexpected(source: Source, wanted: string, keywords: string[] = []): never {
  const found = source.peek();
  if (found.kind === 'end') source.unexpected(wanted);
  if (found.kind === 'stray' && /["'`]/.test(found.text)) source.refuse(`This ${found.text} is never closed.`, found);
  const others = KEYWORDS.includes(found.text.toLowerCase()) || found.kind !== 'word' ? [] : keywords;
  const hint = found.text === ',' ? ' Names are separated by blanks.' : didYouMean(found.text, others);
  source.refuse(`Expected ${wanted}, but found ${quoted(found.text)}.${hint}`, found);
}
