import { randomBytes } from 'node:crypto';
import { codeOf, Refusal } from '#core';
import type { Database, Sql, Transaction } from '#database';
import { EMPTY, type Commit, type Head } from '../commits/commit.js';
import type { Replayer } from './replayer.js';
import { analyze, createLateIndexes, createQueryIndexes, createTables, versionsOf } from './schema.js';
import { publishViews } from './sql-views.js';
import { lockReadModels, moveCheckpoint, READ_SCHEMA, type Checkpoint } from './tables.js';

const NEXT_SCHEMA = `${READ_SCHEMA}_next`;
const RETIRED_PREFIX = `${READ_SCHEMA}_retired_`;
const LOCK_NOT_AVAILABLE = '55P03';
const REBUILD_LOCK = `hashtext('lexledger.rebuild')`;

export interface Watch {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** How far a long piece of work has come. */
export interface Progress {
  phase: string;
  done: number;
  total?: number;
}

/**
 * Replays the whole log into new tables and swaps them in, in one transaction. Readers and writers use the old tables
 * until then; writers wait only while the commits made during the replay are added.
 */
export async function rebuild(database: Database, replayer: Replayer, watch: Watch = {}): Promise<Head> {
  const head = await database.longTransaction(async (transaction) => {
    await lockRebuilding(transaction);
    return replayAndSwap(transaction, replayer, watch);
  });
  await dropRetired(database);
  return head;
}

/** Makes the read models if there are none, and rebuilds them if older projections built them. */
export async function ensureReadModels(database: Database, replayer: Replayer, onRebuild: () => void): Promise<void> {
  const wanted = versionsOf(replayer.projections);
  if (isCurrent(await storedCheckpoint(database), wanted)) return dropRetired(database);
  await database.longTransaction(async (transaction) => {
    await lockRebuilding(transaction);
    const checkpoint = await storedCheckpoint(transaction);
    if (isCurrent(checkpoint, wanted)) return;
    if (checkpoint) onRebuild();
    await replayAndSwap(transaction, replayer, {});
  });
  await dropRetired(database);
}

export async function storedCheckpoint(sql: Sql): Promise<Checkpoint | undefined> {
  const exists = await sql.first(`select from pg_tables where schemaname = $1 and tablename = 'checkpoint'`, [
    READ_SCHEMA,
  ]);
  return exists && sql.first<Checkpoint>(`select * from ${READ_SCHEMA}.checkpoint`);
}

function isCurrent(checkpoint: Checkpoint | undefined, wanted: Record<string, number>): boolean {
  if (!checkpoint) return false;
  for (const [name, version] of Object.entries(checkpoint.versions)) {
    if (version <= (wanted[name] ?? 0)) continue;
    const message = `A newer Lexledger has used this store (its ${name} projection is at version ${version}).`;
    throw new Refusal('conflict', 'store-too-new', `${message} Upgrade to open it.`);
  }
  return Object.entries(wanted).every(([name, version]) => checkpoint.versions[name] === version);
}

async function replayAndSwap(transaction: Transaction, replayer: Replayer, watch: Watch): Promise<Head> {
  const proceed = (next: Commit) => {
    watch.signal?.throwIfAborted();
    watch.onProgress?.({ phase: 'replaying', done: next.revision - 1 });
    return true;
  };
  await createTables(transaction, NEXT_SCHEMA, replayer.projections);
  const replayed = await replayer.replay(transaction, EMPTY, proceed);
  await createQueryIndexes(transaction, replayer.projections);
  await createLateIndexes(transaction, replayer.projections, EMPTY, replayed);
  await analyze(transaction, replayer.projections);
  let head = await replayer.replay(transaction, replayed, proceed);

  // The views are locked before the read models are, so that no writer ever waits for a SQL client.
  const onWait = () => {
    watch.signal?.throwIfAborted();
    watch.onProgress?.({ phase: 'waiting for SQL clients', done: 0 });
  };
  const newSchemas = await publishViews(transaction, replayer.projections, onWait);
  head = await replayer.replay(transaction, head, proceed);

  await lockReadModels(transaction);
  head = await replayer.replay(transaction, head, proceed);
  await createLateIndexes(transaction, replayer.projections, replayed, head);
  // The commits made meanwhile may have brought views of their own, which still rest on the old tables.
  const growing = replayer.projections.filter((projection) => 'moreViews' in projection);
  await publishViews(transaction, growing, onWait);
  for (const projection of replayer.projections) await projection.publish?.(transaction, newSchemas);
  await moveCheckpoint(transaction, head);
  if (await transaction.first('select from pg_namespace where nspname = $1', [READ_SCHEMA])) {
    await transaction.run(`alter schema ${READ_SCHEMA} rename to ${RETIRED_PREFIX}${randomBytes(4).toString('hex')}`);
  }
  await transaction.run(`alter schema ${NEXT_SCHEMA} rename to ${READ_SCHEMA}`);
  return head;
}

/** Held until the transaction ends by whoever replaces the tables, or changes the views on them. */
export async function lockRebuilding(transaction: Transaction): Promise<void> {
  await transaction.run(`select pg_advisory_xact_lock(${REBUILD_LOCK})`);
}

export async function isRebuilding(sql: Sql): Promise<boolean> {
  const lock = await sql.first(`
    select from pg_locks l join pg_database d on d.oid = l.database and d.datname = current_database()
    where locktype = 'advisory' and ((classid::bigint << 32) | objid::bigint) = ${REBUILD_LOCK}`);
  return lock !== undefined;
}

/** Gives way to a reader that still uses the old tables. The next rebuild or start drops them then. */
async function dropRetired(database: Database): Promise<void> {
  const retired = await database.rows<{ name: string }>(
    'select quote_ident(nspname) as name from pg_namespace where starts_with(nspname, $1)',
    [RETIRED_PREFIX],
  );
  for (const { name } of retired) {
    try {
      await database.transaction((transaction) =>
        transaction.run(`set local lock_timeout = '300ms'; drop schema if exists ${name} cascade`),
      );
    } catch (error) {
      if (codeOf(error) !== LOCK_NOT_AVAILABLE) throw error;
    }
  }
}
