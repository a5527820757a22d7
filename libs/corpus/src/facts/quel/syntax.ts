import { Tokens, type Token } from '#core';

export const MAX_QUESTION_LENGTH = 4000;
const MAX_DEPTH = 50;

const PATTERNS = {
  skip: /\s+/,
  string: /"(?:[^"\\]|\\.)*"|'[^']*'|“[^”]*”/,
  number: /\d+(?:\.\d+)?/,
  // The paper writes `birth-d` beside `birth_pl`, and `attend.inst`.
  name: /\p{L}[\p{L}\p{N}_-]*/u,
  sign: /[<>!]=|<>|[().,;=<>]/,
};
const COMPARISONS = ['=', '!=', '<', '<=', '>', '>='] as const;
export type Comparison = (typeof COMPARISONS)[number];

/** A word of a question. It has a position if the question was written in QUEL. */
export type Name = Pick<Token, 'text'> & Partial<Token>;

export interface Reference {
  variable: Name;
  attribute: Name;
}

export type Operand = Reference | { literal: Name };

export type Condition<Term = Operand> =
  | { kind: 'and' | 'or'; operands: Condition<Term>[] }
  | { kind: 'not'; operand: Condition<Term> }
  | { kind: 'compare'; comparison: Comparison; left: Term; right: Term };

export interface Question {
  ranges: { variable: Name; relation: Name }[];
  targets: Reference[];
  where?: Condition;
}

type Source = Tokens<'string' | 'number' | 'name' | 'sign'>;

export function parseQuestion(text: string): Question {
  const source: Source = new Tokens(text, PATTERNS, 'quel-syntax');
  const ranges: Question['ranges'] = [];
  source.expect('range');
  do {
    source.expect('of');
    const variables = list(source, () => source.take('name', 'the name of a range, such as e'));
    source.expect('is');
    const relation = source.take('name', 'the name of a relation');
    ranges.push(...variables.map((variable) => ({ variable, relation })));
    source.accept(';', ',');
  } while (source.accept('range'));

  source.expect('retrieve');
  source.accept('unique');
  source.expect('(');
  const targets = list(source, () => reference(source));
  source.expect(')');
  const where = source.accept('where') && junction(source, 'or', 0);
  source.accept('.', ';');
  if (!source.done) source.unexpected(where ? '"and", "or" or the end' : '"where" or the end');
  return { ranges, targets, where };
}

function list<T>(source: Source, read: () => T, separator = ','): T[] {
  const items = [read()];
  while (source.accept(separator)) items.push(read());
  return items;
}

function reference(source: Source): Reference {
  const variable = source.take('name', 'an attribute, such as e.author');
  if (!source.accept('.'))
    source.refuse(`Write an attribute as RANGE.${variable.text}, or a text in quotes.`, variable);
  const attribute = { ...source.take('name', 'the name of an attribute') };
  if (source.peek().text === '.' && source.peek(1).kind === 'name') {
    source.next();
    attribute.text += `_${source.next().text}`;
  }
  return { variable, attribute };
}

function junction(source: Source, kind: 'and' | 'or', depth: number): Condition {
  const read = () => (kind === 'or' ? junction(source, 'and', depth) : factor(source, depth));
  return { kind, operands: list(source, read, kind) };
}

function factor(source: Source, depth: number): Condition {
  if (depth > MAX_DEPTH) source.refuse(`Conditions may nest ${MAX_DEPTH} deep. Simplify this one.`, source.peek());
  if (source.accept('not')) return { kind: 'not', operand: factor(source, depth + 1) };
  if (source.accept('(')) {
    const inner = junction(source, 'or', depth + 1);
    source.expect(')');
    return inner;
  }
  const left = operand(source);
  const sign = source.accept(...COMPARISONS, '<>') ?? source.unexpected(`a comparison (${COMPARISONS.join(' ')})`);
  const comparison = COMPARISONS.find((each) => each === sign.text) ?? '!=';
  return { kind: 'compare', comparison, left, right: operand(source) };
}

function operand(source: Source): Operand {
  const token = source.peek();
  if (token.kind === 'stray' && `"'“`.includes(token.text)) source.refuse('This quotation is never closed.', token);
  if (token.kind !== 'string' && token.kind !== 'number') return reference(source);
  source.next();
  const text = token.kind === 'string' ? token.text.slice(1, -1).replace(/\\(.)/g, '$1') : token.text;
  return { literal: { ...token, text } };
}
