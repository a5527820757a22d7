import { quoted, warning, type Problem } from '#core';
import { foreignKeysOf, inDependencyOrder, primaryKeyOf, type ForeignKey } from './keys.js';
import { postgresName, quoteName } from './postgres-names.js';
import type { Column, ColumnType, Schema, Table } from './schema.js';

/** Real profiles hold integers past 32 bits, and a position is a span such as `0:3`. */
const POSTGRES_TYPES = {
  integer: 'bigint',
  float: 'double precision',
  string: 'text',
  date: 'timestamp',
  position: 'text',
} as const satisfies Record<ColumnType, string>;

export function postgresTypeOf({ type }: Pick<Column, 'type'>): (typeof POSTGRES_TYPES)[ColumnType] {
  return POSTGRES_TYPES[type];
}

const tableName = (name: string) => quoteName(postgresName(name, 'table'));
const columnNames = (names: string[]) => names.map((name) => quoteName(postgresName(name, 'column'))).join(', ');

/** The statements that create a schema's tables, with a warning for each name that had to change. */
export function schemaToSql(schema: Schema): { sql: string; problems: Problem[] } {
  const pending = new Set(schema.tables.map(({ name }) => name));
  const creations: string[] = [];
  const alterations: string[] = [];
  // PostgreSQL names an index `item_pkey` unless a table has that name already, so such a table must come first.
  const primaryKeysWait = schema.tables.some(({ name }) => /_pkey\d*$/.test(name));
  const primaryKeys: string[] = [];
  for (const table of inDependencyOrder(schema)) {
    const alter = (clause: string) => `ALTER TABLE ${tableName(table.name)} ADD ${clause};`;
    const lines = table.columns.map(
      (column) => `${columnNames([column.name])} ${postgresTypeOf(column).toUpperCase()}`,
    );
    for (const key of foreignKeysOf(schema, table)) {
      if (primaryKeysWait || pending.has(key.table)) alterations.push(alter(foreignKeyClause(key)));
      else lines.push(foreignKeyClause(key));
    }
    const primary = columnNames(primaryKeyOf(table).map(({ name }) => name));
    if (primary && primaryKeysWait) primaryKeys.push(alter(`PRIMARY KEY (${primary})`));
    else if (primary) lines.push(`PRIMARY KEY (${primary})`);
    creations.push(`CREATE TABLE ${tableName(table.name)} (${lines.map((line) => `\n  ${line}`).join(',')}\n);`);
    pending.delete(table.name);
  }
  const sql = `${[...creations, ...primaryKeys, ...alterations].join('\n\n')}\n`;
  return { sql, problems: schema.tables.flatMap(changedNames) };
}

function foreignKeyClause({ columns, table, references }: ForeignKey): string {
  return `FOREIGN KEY (${columnNames(columns)}) REFERENCES ${tableName(table)} (${columnNames(references)})`;
}

function changedNames(table: Table): Problem[] {
  return [table, ...table.columns].flatMap((named) => {
    const kind = named === table ? 'table' : 'column';
    const name = postgresName(named.name, kind);
    const message = `The ${kind} ${quoted(named.name)} is ${quoted(name)} in SQL: PostgreSQL reserves some names, and allows 63 bytes.`;
    return name === named.name ? [] : [warning('name-changed', message)];
  });
}
