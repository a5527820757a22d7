import { groupBy } from '#core';
import type { Column, Schema, Table } from './schema.js';

export interface ForeignKey {
  columns: string[];
  table: string;
  /** The columns of `table`, in the order of `columns`. */
  references: string[];
}

export function primaryKeyOf({ columns }: Table): Column[] {
  return columns.filter(({ primary }) => primary);
}

/**
 * The foreign keys that SQL can state: those to a whole primary key, and those to an undeclared table, which are taken
 * on trust. Columns that refer to each part of a composite key, once, make one key.
 */
export function foreignKeysOf({ tables }: Schema, { columns }: Table): ForeignKey[] {
  const links = columns.flatMap(({ name, foreign }) => (foreign ? [{ name, ...foreign }] : []));
  return [...groupBy(links, ({ table }) => table)].flatMap(([table, group]) => {
    const keyOf = (parts: typeof links): ForeignKey => ({
      columns: parts.map(({ name }) => name),
      table,
      references: parts.map(({ column }) => column),
    });
    const parent = tables.find(({ name }) => name === table);
    if (!parent) return group.map((link) => keyOf([link]));
    const primary = primaryKeyOf(parent).map(({ name }) => name);
    const parts = group.filter(({ column }) => primary.includes(column));
    if (primary.length <= 1) return parts.map((link) => keyOf([link]));
    const isWhole = parts.length === primary.length && new Set(parts.map(({ column }) => column)).size === parts.length;
    return isWhole ? [keyOf(parts)] : [];
  });
}

/** Each table after those that it refers to, as far as cycles allow, and otherwise as declared. */
export function inDependencyOrder(schema: Schema): Table[] {
  const unvisited = new Map(schema.tables.map((table) => [table.name, table]));
  const ordered: Table[] = [];
  function visit(name: string): void {
    const table = unvisited.get(name);
    if (!table) return;
    unvisited.delete(name);
    for (const key of foreignKeysOf(schema, table)) visit(key.table);
    ordered.push(table);
  }
  for (const { name } of schema.tables) visit(name);
  return ordered;
}
