import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { codeOf } from '#core';
import type { Transaction } from '#database';

/** The first wait is shorter than PostgreSQL's `deadlock_timeout`, so that we give way and the client's query lives. */
const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 8000;
const PAUSE_MS = 500;
const LOCK_FAILURES: unknown[] = ['55P03', '40P01'];

/** A view of the read models, for SQL clients. Their own views may rest on it, so it can only gain columns, at its end. */
export interface SqlView {
  schema: string;
  name: string;
  /** What one row is. SQL clients show it as the view's comment. */
  description: string;
  /** It names the read models without a schema, and earlier views with theirs. */
  query: string;
}

type Publisher = { views?: SqlView[]; moreViews?(transaction: Transaction): Promise<SqlView[]> };

export function viewSchemasOf(projections: Publisher[]): string[] {
  return [...new Set(projections.flatMap(({ views = [] }) => views.map(({ schema }) => schema)))];
}

/**
 * Aims the views at the tables on the transaction's search path. A view that is replaced keeps its grants and the views
 * that rest on it, but cannot be replaced while it is read. New readers queue behind us while we wait, so each wait is
 * limited, and then lets them through. Gives the schemas that it had to make.
 */
export async function publishViews(transaction: Transaction, projections: Publisher[], onWait: () => void) {
  const missing = await transaction.rows<{ schema: string }>(
    'select schema from unnest($1::text[]) schema where to_regnamespace(schema) is null',
    [viewSchemasOf(projections)],
  );
  for (const { schema } of missing) await transaction.run(`create schema ${schema}`);
  const all = projections.flatMap(({ views = [] }) => views);
  for (const projection of projections) all.push(...((await projection.moreViews?.(transaction)) ?? []));
  const statements = all.map(definitionOf).join('');
  await transaction.run('savepoint views');
  for (let wait = FIRST_WAIT_MS; ; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
    try {
      await transaction.run(`set local lock_timeout = ${wait}; ${statements} set local lock_timeout to default`);
      break;
    } catch (error) {
      if (!LOCK_FAILURES.includes(codeOf(error))) throw error;
    }
    await transaction.run('rollback to views');
    onWait();
    await sleep(PAUSE_MS);
  }
  await transaction.run('release views');
  return missing.map(({ schema }) => schema);
}

function definitionOf({ schema, name, description, query }: SqlView): string {
  return `create or replace view ${schema}.${name} as ${query};
          comment on view ${schema}.${name} is ${pg.escapeLiteral(description)};`;
}
