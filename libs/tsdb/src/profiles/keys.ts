import { problem, quoted, type Problem } from '#core';
import { DOCUMENTS_AFTER, type Drafting } from '#lexicon';
import { readRow } from '../files/index.js';
import type { Schema, Table } from '../schemas/index.js';
import { digestOf, isRowUnder, keyPrefix } from './profile.js';

/** Some columns of a table, whose values are gathered in `profile_keys` under its `id`. */
interface Key {
  id: number;
  table: Table;
  columns: number[];
}

interface Breach {
  line: number;
  shown: string;
}

const CREATE = 'create temporary table profile_keys (id integer, line integer, value uuid, shown text) on commit drop';

const ROWS = `
  select content->>'raw' as raw from ${DOCUMENTS_AFTER} d where ${isRowUnder('d', '$2', '$3')} order by key`;

const REPEATED = `
  select * from (select line, shown, value, min(line) over (partition by value) as first from profile_keys where id = $1) k
  where value is null or line > first order by line`;

const DANGLING = `
  select line, shown from profile_keys k
  where id = $1 and shown <> '""' and not exists (select from profile_keys t where t.id = $2 and t.value = k.value)
  order by line`;

/**
 * Enforces `:primary` and `:foreign` on a profile as it would be, comparing typed values. As in SQL, an empty foreign
 * key points nowhere. One to an undeclared table has nothing to be checked against.
 */
export async function checkKeys(drafting: Drafting, approver: string, profile: string, { tables }: Schema) {
  const { sql } = drafting.draft;
  const { keys, primary, foreign } = keysOf(tables);
  if (keys.length === 0) return;
  await sql.run(CREATE);
  for (const table of new Set(keys.map((key) => key.table))) {
    const own = keys.filter((key) => key.table === table);
    await gather(drafting, approver, profile, table, own);
  }
  await sql.run('analyze profile_keys');

  for (const key of primary) {
    for await (const rows of sql.cursor<Breach & { value: string | null; first: number }>(REPEATED, [key.id])) {
      drafting.report.add(
        rows.map((row) =>
          row.value === null
            ? breach('missing-primary-key', key, row, 'but a primary key needs a valid value. Give it one')
            : breach('duplicate-primary-key', key, row, `as on line ${row.first}. Change or remove one of the rows`),
        ),
      );
    }
  }
  for (const { from, to } of foreign) {
    const why = `but no row of ${quoted(to.table.name)} has that ${namesOf(to)}. Add one, or correct this`;
    for await (const rows of sql.cursor<Breach>(DANGLING, [from.id, to.id])) {
      drafting.report.add(rows.map((row) => breach('dangling-foreign-key', from, row, why)));
    }
  }
  await sql.run('drop table profile_keys');
}

function keysOf(tables: Table[]) {
  const keys: Key[] = [];
  const keyOn = (table: Table, columns: number[]): Key => {
    const known = keys.find((key) => key.table === table && key.columns.join() === columns.join());
    return known ?? (keys[keys.length] = { id: keys.length, table, columns });
  };
  const primary = tables.flatMap((table) => {
    const columns = table.columns.flatMap((column, index) => (column.primary ? index : []));
    return columns.length > 0 ? keyOn(table, columns) : [];
  });
  const foreign = tables.flatMap((table) =>
    table.columns.flatMap((column, index) => {
      const target = tables.find(({ name }) => name === column.foreign?.table);
      const referred = target?.columns.findIndex(({ name }) => name === column.foreign?.column) ?? -1;
      return target && referred >= 0 ? { from: keyOn(table, [index]), to: keyOn(target, [referred]) } : [];
    }),
  );
  return { keys, primary, foreign };
}

async function gather({ draft }: Drafting, approver: string, profile: string, table: Table, keys: Key[]) {
  const place = [draft.revision, approver, keyPrefix(profile, table.name)];
  let line = 0;
  for await (const rows of draft.sql.cursor<{ raw: string }>(ROWS, place)) {
    const gathered = rows.flatMap(({ raw }) => {
      const { cells, values } = readRow(table, raw);
      line++;
      return keys.map(({ id, columns }) => {
        const parts = columns.map((index) => values[index] ?? null);
        const value = parts.includes(null) ? null : digestOf(...parts.map(String));
        return [id, line, value, columns.map((index) => quoted(cells[index] ?? '')).join(', ')];
      });
    });
    await draft.sql.copy('profile_keys', [gathered]);
  }
}

function namesOf({ table, columns }: Key): string {
  return columns.map((index) => table.columns[index]?.name).join(', ');
}

function breach(code: string, key: Key, { line, shown }: Breach, why: string): Problem {
  return problem(code, `${namesOf(key)} is ${shown}, ${why}.`, { file: key.table.name, line });
}
