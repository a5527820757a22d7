import { counted, isError, problem, quoted, warning, type Problem } from '#core';
import { readDeclarations, type Declarations } from './declarations.js';
import { foreignKeysOf, primaryKeyOf } from './keys.js';
import type { Column, Schema, Table } from './schema.js';
import { postgresTypeOf } from './sql.js';

/** Those of columns are PostgreSQL's own. */
export const SCHEMA_LIMITS = { characters: 500_000, lineCharacters: 5000, tables: 500, columns: 1600, keyColumns: 32 };

/** Reads a relations file of the classic or the proposed syntax. There is a schema unless a problem is an error. */
export function readSchema(text: string): { schema?: Schema; problems: Problem[] } {
  const obstacle = checkLineEnds(text) ?? checkSize(text);
  if (obstacle) return { problems: [obstacle] };
  const found = readDeclarations(text);
  const schema = { tables: found.tables };
  let problems = found.problems;
  if (!problems.some(isError)) problems = problems.concat(checkTables(found));
  if (!problems.some(isError)) problems = problems.concat([...checkForeignKeys(found)]);
  if (usesProposedSyntax(schema)) problems = problems.concat(found.classicUsages);
  problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return problems.some(isError) ? { problems } : { schema, problems };
}

/** Otherwise a comment would swallow the lines after it. */
function checkLineEnds(text: string): Problem | undefined {
  const index = text.search(/\r[ \t]*\S/);
  if (index < 0) return undefined;
  const before = text.slice(0, index).split('\n');
  const place = { line: before.length, column: (before.at(-1)?.length ?? 0) + 1 };
  return problem('line-ends', 'A line ends with a carriage return alone. Save the file with LF or CRLF.', place);
}

function checkSize(text: string): Problem | undefined {
  const tooLong = (what: string, most: number, line: number | null) =>
    problem('schema-too-large', `${what} is longer than ${counted(most, 'character')}. Is this a relations file?`, {
      line,
    });
  if (text.length > SCHEMA_LIMITS.characters) return tooLong('The file', SCHEMA_LIMITS.characters, null);
  const line = text.split('\n').findIndex(({ length }) => length > SCHEMA_LIMITS.lineCharacters) + 1;
  return line > 0 ? tooLong('The line', SCHEMA_LIMITS.lineCharacters, line) : undefined;
}

function usesProposedSyntax({ tables }: Schema): boolean {
  return tables.some(({ columns }) =>
    columns.some(({ primary, foreign, type }) => primary || foreign || type === 'float'),
  );
}

function checkTables({ tables, places }: Declarations): Problem[] {
  const problems: Problem[] = [];
  function limit(items: (Table | Column)[], most: number, what: string): void {
    const extra = items[most];
    if (extra) problems.push(problem('schema-too-large', `There can be at most ${most} ${what}.`, places.get(extra)));
  }
  function distinct(items: (Table | Column)[], kind: string): void {
    const lines = new Map<string, unknown>();
    for (const item of items) {
      const message = `The ${kind} ${quoted(item.name)} is already declared on line ${String(lines.get(item.name))}. Rename or remove one.`;
      if (lines.has(item.name)) problems.push(problem(`duplicate-${kind}`, message, places.get(item)));
      else lines.set(item.name, places.get(item)?.line);
    }
  }
  if (tables.length === 0)
    return [problem('no-tables', 'No table is declared. Begin one with a line such as "item:".')];
  limit(tables, SCHEMA_LIMITS.tables, 'tables in a schema');
  distinct(tables, 'table');
  for (const table of tables) {
    limit(table.columns, SCHEMA_LIMITS.columns, 'columns in a table');
    limit(primaryKeyOf(table), SCHEMA_LIMITS.keyColumns, 'columns in a primary key');
    distinct(table.columns, 'column');
  }
  return problems;
}

function* checkForeignKeys({ tables, places }: Declarations): Generator<Problem> {
  for (const table of tables) {
    const constrained = new Set(foreignKeysOf({ tables }, table).flatMap(({ columns }) => columns));
    for (const column of table.columns) {
      const { foreign, name, type } = column;
      if (!foreign) continue;
      const place = places.get(column);
      const parent = tables.find((each) => each.name === foreign.table);
      const target = parent?.columns.find((each) => each.name === foreign.column);
      const refers = `${quoted(name)} refers to ${quoted(`${foreign.table}.${foreign.column}`)}`;
      if (!parent) {
        yield warning(
          'undeclared-table',
          `${refers}, whose table is not declared. It must exist before the SQL is run.`,
          place,
        );
      } else if (!target) {
        yield problem(
          'undeclared-column',
          `${refers}, which is not declared. Name a column with :foreign(table.column).`,
          place,
        );
      } else if (postgresTypeOf(target) !== postgresTypeOf(column)) {
        yield problem(
          'foreign-key-type',
          `${refers}, which is :${target.type}, not :${type}. Give both one type.`,
          place,
        );
      } else if (!constrained.has(name)) {
        const message = `${refers}, which is not its table's whole primary key, so SQL can have no foreign key for it. Mark that column alone as :primary.`;
        yield warning('foreign-key-not-unique', message, place);
      }
    }
  }
}
