import { didYouMean, quoted, type Position } from '#core';
import type { Column, Schema, Table } from '../schemas/index.js';
import { Keys, type Field, type Join } from './joins.js';
import { refuse } from './refusals.js';
import type { ColumnName, Comparison, Condition, Literal, Name, Select } from './syntax.js';

const MAX_TABLES = 20;
const MAX_COLUMNS = 1000;
const START = { line: 1, column: 1 };

const LITERALS = {
  integer: 'an integer, without quotes',
  string: 'a string in quotes',
  date: 'a date such as 8-sep-1999, without quotes',
};

/** What a query asks of one schema. */
export interface Plan {
  projection: Field[];
  joins: Join[];
  where: Condition[];
  fieldOf(name: ColumnName): Field;
}

export function planSelect(select: Select, schema: Schema): Plan {
  const keys = new Keys(schema);
  const from = [...new Set(select.from.map((name) => tableNamed(name, schema)))];
  const fieldOf = (name: ColumnName) =>
    fieldNamed(name, name.table ? [tableNamed(name.table, schema)] : [...from, ...schema.tables], schema);

  // The order in which tables are first needed is that of the joins, and so of the rows.
  const needed = new Map<Table, Position>();
  const need = (table: Table, at: Position) => needed.set(table, needed.get(table) ?? at);
  const use = (name: ColumnName) => {
    const field = fieldOf(name);
    need(field.table, name.table ?? name.column);
    return field;
  };
  const needFrom = () => select.from.forEach((name) => need(tableNamed(name, schema), name));
  if (select.projection === '*') needFrom();
  const named = select.projection === '*' ? undefined : select.projection.map(use);
  for (const { name, literal } of select.where.flatMap(comparisonsOf)) checkType(use(name), literal);
  needFrom();
  if (needed.size > MAX_TABLES) refuse('tsql-too-large', `A query may name ${MAX_TABLES} tables at most.`, START);

  const projection = named ?? everyField(from, keys);
  if (projection.length > MAX_COLUMNS) refuse('tsql-too-large', 'A query may give 1,000 columns at most.', START);
  return { projection, joins: joinsOf(needed, keys), where: select.where, fieldOf };
}

export function fullName({ table, column }: Field): string {
  return `${table.name}.${column.name}`;
}

function tableNamed(name: Name, { tables }: Schema): Table {
  const found = tables.find((table) => table.name === name.text);
  if (found) return found;
  const hint = didYouMean(name.text, ['where', ...tables.map((table) => table.name)]);
  refuse('tsql-unknown-table', `The profile has no table ${quoted(name.text)}.${hint}`, name);
}

function fieldNamed({ table: qualifier, column: name }: ColumnName, tables: Table[], schema: Schema): Field {
  for (const table of tables) {
    const column = table.columns.find((each) => each.name === name.text);
    if (column) return { table, column };
  }
  const owner = schema.tables.find(({ columns }) => columns.some((each) => each.name === name.text));
  const known = tables.flatMap(({ columns }) => columns.map((each) => each.name));
  const hint = owner
    ? ` Did you mean ${owner.name}.${name.text}?`
    : didYouMean(name.text, [...known, 'select', 'from', 'where']);
  const subject = qualifier ? `The table ${quoted(qualifier.text)}` : 'The profile';
  refuse('tsql-unknown-column', `${subject} has no column ${quoted(name.text)}.${hint}`, name);
}

function everyField(from: Table[], keys: Keys): Field[] {
  const fields: Field[] = [];
  for (const table of from) {
    const earlier = fields.filter(({ column }) => column.key);
    const own = table.columns.filter((column) => !earlier.some((field) => keys.isShared(field.column, column)));
    fields.push(...own.map((column) => ({ table, column })));
  }
  return fields;
}

function comparisonsOf(condition: Condition): Comparison[] {
  return condition.kind === 'comparison' ? [condition] : [condition.of].flat().flatMap(comparisonsOf);
}

function literalTypeOf({ type }: Column): Literal['type'] {
  if (type === 'date') return type;
  return type === 'integer' || type === 'float' ? 'integer' : 'string';
}

function checkType(field: Field, literal: Literal): void {
  const wanted = literalTypeOf(field.column);
  if (literal.type === wanted) return;
  refuse('tsql-type', `${fullName(field)} is :${field.column.type}. Compare it with ${LITERALS[wanted]}.`, literal);
}

function joinsOf(needed: Map<Table, Position>, keys: Keys): Join[] {
  const tables = [...needed.keys()];
  const planned = keys.plan(tables);
  if ('unreachable' in planned) {
    const pair = [...tables.slice(0, 1), planned.unreachable].map(({ name }) => quoted(name)).join(' and ');
    const message = `No key joins ${pair}, nor does any one table. Name the tables between them after "from".`;
    refuse('tsql-no-join', message, needed.get(planned.unreachable) ?? START);
  }
  for (const link of planned.joins.flatMap(({ links }) => links)) {
    if (literalTypeOf(link[0].column) === literalTypeOf(link[1].column)) continue;
    const pair = link.map((field) => `${fullName(field)} (:${field.column.type})`).join(' and ');
    refuse('tsql-no-join', `${pair} can never be equal. Give them one type.`, needed.get(link[1].table) ?? START);
  }
  return planned.joins;
}
