import { isDeepStrictEqual } from 'node:util';
import type { CopyRow, Transaction } from '#database';
import { held } from '#ledger';
import { readRow } from '../files/index.js';
import type { Table } from '../schemas/index.js';
import { isRowUnder, keyPrefix, PROFILE, ROW } from './profile.js';
import { createShape, isText, relationOf, shapeOf, shapesIn } from './shapes.js';
import { findProfile, type StoredProfile } from './stored.js';

const KINDS = `kind in ('${PROFILE}', '${ROW}')`;

const CHANGED = `
  select split_part(key, '/', 1) as name, array_agg(distinct content->>'table') as tables
  from documents where ${KINDS} and (added = $1 or removed = $1) group by 1 order by 1`;

const REVISIONS = `
  select distinct revision from documents, unnest(array[added, removed]) revision
  where ${KINDS} and owner = $1 and revision is not null order by 1`;

const LARGE_ROWS = 5000;

/** Brings the typed tables up to a revision of the documents. Gives the names of the profiles that it changed. */
export async function deriveRevision(sql: Transaction, revision: number): Promise<string[]> {
  const changed = await sql.rows<{ name: string; tables: (string | null)[] }>(CHANGED, [revision]);
  for (const { name, tables } of changed) {
    const before = await findProfile({ sql, revision: revision - 1 }, name);
    const after = await findProfile({ sql, revision }, name);
    const affected = (profile: StoredProfile, other?: StoredProfile) =>
      profile.schema.tables
        .map((table) => ({ table, all: !isAlikeIn(other, table) }))
        .filter(({ table, all }) => all || tables.includes(table.name));
    if (before) for (const extent of affected(before, after)) await closeRows(sql, revision, before, extent);
    if (after) for (const extent of affected(after, before)) await addRows(sql, revision, after, extent);
  }
  return changed.map(({ name }) => name);
}

export async function rederive(transaction: Transaction, approver: string): Promise<void> {
  for (const shape of await shapesIn(transaction)) {
    await transaction.run(`delete from ${shape} where approver = $1`, [approver]);
  }
  for (const { revision } of await transaction.rows<{ revision: number }>(REVISIONS, [approver])) {
    await deriveRevision(transaction, revision);
  }
}

/** Whether the same lines give the same typed rows and problems there. If not, all the table's rows are read again. */
function isAlikeIn(profile: StoredProfile | undefined, table: Table): boolean {
  const columnsOf = (each?: Table) => each?.columns.map(({ name, type }) => [name, type]);
  return isDeepStrictEqual(columnsOf(profile?.schema.tables.find(({ name }) => name === table.name)), columnsOf(table));
}

/** All of a table's rows, or only those that the revision changed. */
interface Extent {
  table: Table;
  all: boolean;
}

async function closeRows(sql: Transaction, revision: number, profile: StoredProfile, { table, all }: Extent) {
  const close = `update ${shapeOf(table)} set removed = $1 where relation = $2 and removed is null`;
  const values = [revision, relationOf(profile.name, table)];
  if (all) return sql.run(close, values);
  const gone = `select content->>'position' from documents d where ${isRowUnder('d', '$3', '$4')} and removed = $1`;
  const place = [profile.approver, keyPrefix(profile.name, table.name)];
  return sql.run(`${close} and position = any(array(${gone}))`, [...values, ...place]);
}

async function addRows(sql: Transaction, revision: number, profile: StoredProfile, { table, all }: Extent) {
  const { name, approver } = profile;
  const [shape, relation] = [shapeOf(table), relationOf(name, table)];
  if (all) await sql.run(createShape(table));
  const statement = `
    select content->>'position' as position, content->>'raw' as raw from documents d
    where ${isRowUnder('d', '$2', '$3')} and ${all ? held('d') : 'added = $1'}`;
  const place = [revision, approver, keyPrefix(name, table.name)];
  let count = 0;
  for await (const rows of sql.cursor<{ position: string; raw: string }>(statement, place)) {
    const typed = rows.map(({ position, raw }) => [
      relation,
      position,
      revision,
      null,
      approver,
      ...cellsOf(table, raw),
    ]);
    await sql.copy(shape, [typed]);
    count += rows.length;
  }
  if (count > LARGE_ROWS) await sql.run(`analyze (skip_locked) ${shape}`);
}

/** `problems`, `texts` and the values. */
function cellsOf(table: Table, raw: string): CopyRow {
  const { cells, values, problems } = readRow(table, raw);
  const texts = table.columns.map((column, index) => {
    const text = cells[index];
    return !text || isText(column) ? 'null' : `"${text.replace(/["\\]/g, '\\$&')}"`;
  });
  return [problems.length > 0 ? JSON.stringify(problems) : null, `{${texts.join()}}`, ...values];
}
