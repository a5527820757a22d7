import { Tokens, type Position } from '#core';

export const MAX_EXPRESSION_LENGTH = 2000;
const MAX_DEPTH = 30;

/** A word may be narrowed to some of its readings by a class, a form, a feature or a lemma: `well:noun`. */
export interface WordExpression extends Position {
  kind: 'word';
  text: string;
  qualifiers: string[];
}

export interface Call extends Position {
  kind: 'call';
  operator: string;
  operands: Expression[];
}

export type Expression = WordExpression | Call | { kind: 'null' };

const PATTERNS = { skip: /\s+/, quoted: /"(?:[^"]|"")+"/, mark: /[(),:]/, bare: /[^\s(),:"]+/ };
type Source = Tokens<'quoted' | 'mark' | 'bare'>;

export const INVALID_EXPRESSION = 'invalid-expression';

export function parseExpression(source: string): Expression {
  const tokens: Source = new Tokens(source, PATTERNS, INVALID_EXPRESSION);
  const parsed = expression(tokens, 0);
  if (!tokens.done) tokens.unexpected('the end');
  return parsed;
}

function expression(tokens: Source, depth: number): Expression {
  const { kind, line, column } = tokens.peek();
  if (depth > MAX_DEPTH) tokens.refuse(`Operators nest at most ${MAX_DEPTH} deep.`, { line, column });
  const text = word(tokens);
  if (kind === 'bare' && tokens.accept('(')) {
    const operands = [expression(tokens, depth + 1)];
    while (tokens.accept(',')) operands.push(expression(tokens, depth + 1));
    tokens.expect(')');
    return { kind: 'call', operator: text.toLowerCase(), operands, line, column };
  }
  if (kind === 'bare' && text === 'null') return { kind: 'null' };
  const qualifiers: string[] = [];
  while (tokens.accept(':')) qualifiers.push(word(tokens));
  return { kind: 'word', text, qualifiers, line, column };
}

function word(tokens: Source): string {
  if (tokens.peek().kind === 'quoted') return tokens.next().text.slice(1, -1).replaceAll('""', '"');
  return tokens.take('bare', 'a word or an operator').text;
}
