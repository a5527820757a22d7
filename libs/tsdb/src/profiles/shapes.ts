import type { Sql } from '#database';
import { postgresTypeOf, type Column, type Table } from '../schemas/index.js';
import { digestOf } from './profile.js';

const SHAPE_PREFIX = 'profile_rows_';

/**
 * The PostgreSQL table that holds the rows of every table with these types of columns, in any profile. Thousands of
 * real profiles share four schemas, so there are few.
 */
export function shapeOf({ columns }: Table): string {
  return SHAPE_PREFIX + digestOf(...columns.map(postgresTypeOf));
}

/** What tells one table's rows from the others of its shape. */
export function relationOf(profile: string, table: Table): string {
  return digestOf(profile, table.name);
}

/** The value of such a column is its text, which need not be kept twice. */
export function isText(column: Column): boolean {
  return postgresTypeOf(column) === 'text';
}

export function createShape(table: Table): string {
  const shape = shapeOf(table);
  const values = table.columns.map((column, index) => `v${index} ${postgresTypeOf(column)},`);
  return `
    create table if not exists ${shape} (
      relation uuid not null, position text collate "C" not null, added integer not null, removed integer,
      approver text collate "C" not null, problems jsonb, texts text[] not null, ${values.join(' ')}
      primary key (relation, position, added))`;
}

/** The shapes among the read models that the connection is aimed at. */
export async function shapesIn(sql: Sql): Promise<string[]> {
  const tables = await sql.rows<{ name: string }>(
    'select tablename as name from pg_tables where schemaname = current_schema() and starts_with(tablename, $1) order by 1',
    [SHAPE_PREFIX],
  );
  return tables.map(({ name }) => name);
}
