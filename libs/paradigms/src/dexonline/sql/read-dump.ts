import { counted, warning, type AnyIterable, type Problem } from '#core';
import { Tokenizer, unreadable, type Token } from './tokens.js';
import { nameOf, unexpected, valueOf } from './values.js';

/** For each table to read, in lower case: its columns in lower case, and the field that each becomes. */
export type Wanted = ReadonlyMap<string, ReadonlyMap<string, string>>;

export interface DumpRow {
  table: string;
  line: number;
  /** NULL is left out. */
  fields: Record<string, string>;
}

/** A wanted table's definition, one of its rows, or a warning. */
export type DumpItem = { created: string } | DumpRow | Problem;

/** MySQL's own limit. */
const MAX_COLUMNS = 4096;
const HOUSEKEEPING = /^(?:alter|begin|change|commit|drop|flush|set|start|stop|use)$/;
const COMMANDS = /^(?:call|delete|do|execute|grant|load|prepare|rename|revoke|select|source|system|truncate|update)$/;
const NOT_A_COLUMN = /^(?:check|constraint|foreign|fulltext|index|key|primary|spatial|unique)$/;
const MODIFIER = /^(?:delayed|exists|high_priority|if|ignore|into|low_priority|not)$/;

/** A step of the grammar. `yield` gives it the next token. */
type Parsing<Result = void> = Generator<undefined, Result, Token>;

/** Reads a mysqldump as data, in batches. Nothing in it is executed, and no value is decoded unless it is wanted. */
export async function* readDump(chunks: AnyIterable<Buffer>, wanted: Wanted): AsyncGenerator<DumpItem[]> {
  const parser = new DumpParser(wanted);
  const statements = parser.statements();
  statements.next();
  const tokenizer = new Tokenizer((token) => statements.next(token));
  for await (const chunk of chunks) {
    tokenizer.write(chunk);
    yield parser.items.splice(0);
  }
  tokenizer.end();
  parser.end();
  yield parser.items;
}

class DumpParser {
  readonly items: DumpItem[] = [];
  private readonly columns = new Map<string, string[]>();
  private readonly ignored = new Set<string>();
  /** The lines of the statement that is being read, and of a LOCK TABLES that still holds. */
  private statement?: number;
  private lock?: number;

  constructor(private readonly wanted: Wanted) {}

  *statements(): Parsing {
    for (;;) {
      this.statement = undefined;
      const first = yield;
      if (first.bytes === ';') continue;
      this.statement = first.line;
      const verb = keyword(first);
      if (verb === 'insert' || verb === 'replace') yield* this.insert();
      else if (verb === 'create') yield* this.create();
      else yield* this.passOver(first, verb);
    }
  }

  end(): void {
    const line = this.statement ?? this.lock;
    if (line === undefined) return;
    const what = this.statement === undefined ? 'the rows of the table that is locked' : 'the statement that starts';
    throw unreadable('dump-cut-short', `The dump ends within ${what} here. Fetch it again.`, line);
  }

  private *passOver(first: Token, verb: string): Parsing {
    if (verb === 'lock') this.lock = first.line;
    else if (verb === 'unlock') this.lock = undefined;
    // Between two of these stand routines and triggers, whose own INSERTs are not data.
    else if (verb === 'delimiter') while (keyword(yield) !== 'delimiter');
    else if (COMMANDS.test(verb)) this.warnOf(verb, first.line);
    else if (!HOUSEKEEPING.test(verb)) throw unexpected(first, 'an SQL statement');
    yield* restOfStatement(yield);
  }

  private warnOf(verb: string, line: number): void {
    if (this.ignored.has(verb)) return;
    this.ignored.add(verb);
    const message = `Every ${verb.toUpperCase()} is ignored: a dump is read as data, and never executed.`;
    this.items.push(warning('statement-ignored', message, { line }));
  }

  private *create(): Parsing {
    const what = yield;
    if (keyword(what) !== 'table') return yield* restOfStatement(what);
    const { table, next } = yield* tableName();
    if (next.bytes !== '(' || !this.wanted.has(table)) return yield* restOfStatement(next);
    this.columns.set(table, yield* columnNames());
    this.items.push({ created: table });
    yield* restOfStatement(yield);
  }

  private *insert(): Parsing {
    const { table, next } = yield* tableName();
    const wanted = this.wanted.get(table);
    if (!wanted) return yield* restOfStatement(next);
    const listed = next.bytes === '(';
    const columns = listed ? yield* columnNames() : this.columns.get(table);
    if (!columns) {
      const message = 'No CREATE TABLE names the columns of these rows. Make the dump without --no-create-info.';
      throw unreadable('columns-unknown', message, next.line);
    }

    const values = listed ? yield : next;
    if (!/^values?$/.test(keyword(values))) throw unexpected(values, 'VALUES');
    const fields = columns.map((column) => wanted.get(column));
    for (;;) {
      yield* this.row(table, fields);
      const separator = yield;
      if (separator.bytes === ';') return;
      if (separator.bytes !== ',') throw unexpected(separator, 'a comma or a semicolon after a row');
    }
  }

  private *row(table: string, names: (string | undefined)[]): Parsing {
    const opening = yield;
    if (opening.bytes !== '(') throw unexpected(opening, 'a row');
    const row: DumpRow = { table, line: opening.line, fields: {} };
    let count = 0;
    for (let next = opening; next.bytes !== ')'; count++) {
      let literal = yield;
      if (literal.kind === 'symbol') throw unexpected(literal, 'a value');
      let introducer: string | undefined;
      next = yield;
      if (literal.kind === 'word' && (next.kind === 'string' || (next.kind === 'word' && literal.bytes[0] === '_'))) {
        [introducer, literal, next] = [literal.bytes, next, yield];
      }
      if (next.bytes !== ',' && next.bytes !== ')') throw unexpected(next, 'a comma or the end of a row');
      const name = names[count];
      const value = name === undefined ? null : valueOf(literal, introducer);
      if (name !== undefined && value !== null) row.fields[name] = value;
    }
    if (count !== names.length) {
      const message = `A row has ${counted(count, 'value')} for ${counted(names.length, 'column')}. Fetch the dump again.`;
      throw unreadable('unreadable-dump', message, row.line);
    }
    this.items.push(row);
  }
}

function keyword({ kind, bytes }: Token): string {
  return kind === 'word' ? bytes.toLowerCase() : '';
}

function* restOfStatement(token: Token): Parsing {
  while (token.bytes !== ';') token = yield;
}

function* tableName(): Parsing<{ table: string; next: Token }> {
  let name = yield;
  while (MODIFIER.test(keyword(name))) name = yield;
  let next = yield;
  if (next.bytes === '.') [name, next] = [yield, yield];
  return { table: nameOf(name), next };
}

/** The first word of each item of a list whose opening parenthesis has been read, unless the item is a key. */
function* columnNames(): Parsing<string[]> {
  const columns: string[] = [];
  for (;;) {
    let token = yield;
    if (!NOT_A_COLUMN.test(keyword(token))) columns.push(nameOf(token));
    if (columns.length > MAX_COLUMNS) throw unexpected(token, `at most ${counted(MAX_COLUMNS, 'column')}`);
    for (let depth = 0; depth > 0 || token.bytes !== ','; token = yield) {
      if (token.bytes === ';') throw unexpected(token, 'the end of the columns');
      if (token.bytes === '(') depth++;
      if (token.bytes === ')' && depth-- === 0) return columns;
    }
  }
}
