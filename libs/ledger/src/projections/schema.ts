import { Table, TableIndex, type EntitySchema } from 'typeorm';
import type { Transaction } from '#database';
import { EMPTY, type Head } from '../commits/commit.js';
import type { Projection } from './projection.js';
import { Checkpoints, LEDGER_TABLES } from './tables.js';

const FEW_EVENTS = 1000;

// The read models are disposable, so they have no migrations: their tables are made from their entities, and replayed.

export function entitiesOf(projections: Projection[]): EntitySchema[] {
  return [LEDGER_TABLES, ...projections].flatMap(({ entities }) => entities);
}

export function versionsOf(projections: Projection[]): Record<string, number> {
  return Object.fromEntries([LEDGER_TABLES, ...projections].map(({ name, version }) => [name, version]));
}

/** Makes a schema with the tables of an empty ledger, and aims the rest of the transaction at it. */
export async function createTables(transaction: Transaction, schema: string, projections: Projection[]) {
  await transaction.run(`create schema ${schema}; set local search_path = ${schema}, public`);
  const { queryRunner, dataSource } = transaction.entities;
  if (!queryRunner) throw new Error('A transaction has a query runner');
  for (const entity of entitiesOf(projections)) {
    const metadata = dataSource.getMetadata(entity);
    const table = Table.create(metadata, dataSource.driver);
    table.schema = schema;
    table.name = `${schema}.${metadata.tableName}`;
    table.indices = metadata.indices.map((index) => TableIndex.create(index));
    await queryRunner.createTable(table);
  }
  await transaction.entities.insert(Checkpoints, { ...EMPTY, versions: versionsOf(projections) });
  for (const projection of projections) await projection.seed?.(transaction);
}

export function createQueryIndexes(transaction: Transaction, projections: Projection[]): Promise<void> {
  return createIndexes(
    transaction,
    [LEDGER_TABLES, ...projections].flatMap(({ queryIndexes = [] }) => queryIndexes),
  );
}

/** Does so, and gives true, if the store has outgrown its few events between the two heads. */
export async function createLateIndexes(transaction: Transaction, projections: Projection[], from: Head, to: Head) {
  const due = from.events <= FEW_EVENTS && to.events > FEW_EVENTS;
  if (due)
    await createIndexes(
      transaction,
      projections.flatMap(({ lateIndexes = [] }) => lateIndexes),
    );
  return due;
}

async function createIndexes(transaction: Transaction, statements: string[]): Promise<void> {
  await transaction.run(`set local maintenance_work_mem = '128MB'`);
  for (const statement of statements) await transaction.run(statement);
}

/**
 * Without this, the first lookups after a large change would be planned for the tables as they were.
 * So it does not skip a table that autovacuum has: it waits a second, and autovacuum gives way.
 */
export async function analyze(transaction: Transaction, projections: Projection[]): Promise<void> {
  const tables = entitiesOf(projections).map(({ options }) => options.name);
  await transaction.run(`set local default_statistics_target = 25; analyze ${tables.join(', ')}`);
}
