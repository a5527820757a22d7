import { Refusal, Tokens, type Problem, type Token } from '#core';

export const NAME = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*/u;

const PATTERNS = { skip: /\s+|\/\/.*/, name: NAME, string: /"[^"\r\n]+"/, sign: /==|[{}()=;:,|*!]/ };
const KEYWORDS = ['enum', 'class', 'define', 'if', 'tag'];

type Kind = 'name' | 'string' | 'sign';
type Source = Tokens<Kind>;

export interface Assignment {
  attribute: Token;
  /** A lone `*` stands for every declared value. */
  values: Token[];
}

/** A script as it is written, with no name looked up yet. */
export interface Declarations {
  enums: { name: Token; values: Token[] }[];
  classes: { name: Token; parents: Token[]; body: Assignment[] }[];
  labels: { name: Token; on: Token; body: Assignment[] }[];
  rules: { start: Token; attribute: Token; value: Token; removes: Token[] }[];
  tags: { start: Token; tags: string[]; on?: Token; body: Assignment[] }[];
}

/** After an error it goes on at the next declaration, so that one reading finds them all. */
export function parseDeclarations(text: string): { declarations: Declarations; problems: Problem[] } {
  const source = new Tokens<Kind>(text, PATTERNS, 'odl-syntax');
  const declarations: Declarations = { enums: [], classes: [], labels: [], rules: [], tags: [] };
  const problems: Problem[] = [];
  while (!source.done) {
    const first = source.peek();
    try {
      declare(source, declarations);
      source.accept(';');
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push(...error.problems);
      if (source.peek() === first) source.next();
      while (source.peek().kind !== 'end' && !atKeyword(source)) source.next();
    }
  }
  return { declarations, problems };
}

/** Keywords are not reserved: an attribute may be called `class`, and a value `if`. */
function atKeyword(source: Source): boolean {
  const [word, next] = [source.peek().text.toLowerCase(), source.peek(1)];
  if (!KEYWORDS.includes(word)) return false;
  return word === 'if' ? next.text === '(' : next.kind === 'name' || next.kind === 'string';
}

function declare(source: Source, into: Declarations): void {
  if (source.peek().kind === 'name' && source.peek(1).text === '=') {
    into.enums.push(enumeration(source));
    return;
  }
  const start = source.accept(...KEYWORDS) ?? source.unexpected('a declaration: enum, class, define, if or tag');
  const keyword = start.text.toLowerCase();
  if (keyword === 'enum') into.enums.push(enumeration(source));
  else if (keyword === 'class') into.classes.push(classDeclaration(source));
  else if (keyword === 'define') into.labels.push(label(source));
  else if (keyword === 'if') into.rules.push({ start, ...rule(source) });
  else into.tags.push({ start, ...tagMapping(source) });
}

function enumeration(source: Source) {
  const name = source.take('name', 'the name of an enumeration');
  source.accept('=');
  source.expect('{');
  const values = [source.take('name', 'a value')];
  while (source.accept(',') && source.peek().text !== '}') values.push(source.take('name', 'a value'));
  if (!source.accept('}')) source.unexpected('"," and another value, or "}"');
  return { name, values };
}

function classDeclaration(source: Source) {
  const name = source.take('name', 'the name of a class');
  const parents = source.accept(':') ? separated(source, ',', 'the name of a parent class') : [];
  return { name, parents, body: body(source) };
}

function label(source: Source) {
  const name = source.take('name', 'the name of a label');
  source.expect('on');
  return { name, on: source.take('name', 'the name of a class'), body: body(source) };
}

function rule(source: Source) {
  source.expect('(');
  const attribute = source.take('name', 'an attribute');
  source.expect('==');
  const value = source.take('name', 'a value');
  source.expect(')');
  source.expect('{');
  const removes: Token[] = [];
  do {
    source.expect('!');
    removes.push(source.take('name', 'an attribute'));
    source.accept(';', ',');
  } while (!source.accept('}'));
  return { attribute, value, removes };
}

function tagMapping(source: Source) {
  const tags: string[] = [];
  do {
    const { kind, text } = source.peek().kind === 'string' ? source.next() : source.take('name', 'a tag');
    tags.push(kind === 'string' ? text.slice(1, -1) : text);
  } while (atTag(source));
  return { tags, on: source.accept('on') && source.take('name', 'the name of a class'), body: body(source) };
}

/** A mapping needs no body, so the next declaration may follow its last tag. */
function atTag(source: Source): boolean {
  const { kind, text } = source.peek();
  return kind === 'string' || (kind === 'name' && text !== 'on' && source.peek(1).text !== '=' && !atKeyword(source));
}

function body(source: Source): Assignment[] {
  const assignments: Assignment[] = [];
  source.accept(';');
  if (!source.accept('{')) return assignments;
  while (!source.accept('}')) {
    if (atKeyword(source)) source.unexpected('"}"');
    const attribute = source.take('name', 'an attribute, or "}"');
    source.expect('=');
    const any = source.accept('*');
    assignments.push({ attribute, values: any ? [any] : separated(source, '|', 'a value') });
    source.accept(';');
  }
  return assignments;
}

function separated(source: Source, separator: string, wanted: string): Token[] {
  const names = [source.take('name', wanted)];
  while (source.accept(separator)) names.push(source.take('name', wanted));
  return names;
}
