import { EntitySchema } from 'typeorm';
import { prepared, type Sql } from '#database';
import type { Commit, Head } from '../commits/commit.js';

export const READ_SCHEMA = 'read_model';

/** How far the read models have come, and which versions of the projections built them. One row. */
export interface Checkpoint extends Head {
  versions: Record<string, number>;
}

export const Checkpoints = new EntitySchema<Checkpoint>({
  name: 'checkpoint',
  columns: {
    revision: { type: 'integer', primary: true },
    hash: { type: 'text' },
    time: { type: 'text' },
    events: { type: 'bigint' },
    versions: { type: 'json' },
  },
});

/** The commits again, for finding them by more than their revision. */
export const Commits = new EntitySchema<{
  revision: number;
  time: Date;
  actor: string;
  reviewer: string | null;
  scopes: string[];
  request: string | null;
  commit: Commit;
}>({
  name: 'commits',
  columns: {
    revision: { type: 'integer', primary: true },
    time: { type: 'timestamptz' },
    actor: { type: 'text' },
    reviewer: { type: 'text', nullable: true },
    scopes: { type: 'text', array: true },
    request: { type: 'text', nullable: true },
    commit: { type: 'json' },
  },
});

/** The ledger's own read models, which stand beside every projection's. */
export const LEDGER_TABLES = {
  name: 'ledger',
  version: 1,
  entities: [Checkpoints, Commits] as EntitySchema[],
  queryIndexes: [
    'create index commits_by_time on commits (time, revision)',
    'create index commits_by_scope on commits using gin (scopes)',
    'create unique index commits_by_request on commits (request) where request is not null',
  ],
};

const READ_CHECKPOINT = prepared('select revision, hash, time, events from checkpoint');
const MOVE_CHECKPOINT = prepared('update checkpoint set revision = $1, hash = $2, time = $3, events = $4');
const INSERT_COMMITS = prepared(`
  insert into commits (revision, time, actor, reviewer, scopes, request, commit)
  select revision, time, actor, reviewer, scopes, request->>'key', commit
  from json_array_elements($1) commit,
       json_to_record(commit) as fields (revision int, time timestamptz, actor text, reviewer text, scopes text[], request json)`);

/** False while a rebuild is filling new tables, which nobody can read yet. */
export async function isLive(sql: Sql): Promise<boolean> {
  return (await sql.first('select where current_schema() = $1', [READ_SCHEMA])) !== undefined;
}

export function readCheckpoint(sql: Sql): Promise<Head> {
  return sql.one<Head>(READ_CHECKPOINT);
}

export async function moveCheckpoint(sql: Sql, { revision, hash, time, events }: Head): Promise<void> {
  await sql.run(MOVE_CHECKPOINT, [revision, hash, time, events]);
}

export async function insertCommits(sql: Sql, commits: Commit[]): Promise<void> {
  await sql.run(INSERT_COMMITS, [JSON.stringify(commits)]);
}

/**
 * Held until the transaction ends by whoever changes the read models, in whichever process. One that freezes, or whose
 * machine vanishes, loses it after a minute.
 */
export async function lockReadModels(sql: Sql): Promise<void> {
  await sql.run(`set local idle_in_transaction_session_timeout = '1min';
    select pg_advisory_xact_lock(hashtext('lexledger.project'))`);
}
