import { Semaphore } from 'async-mutex';
import pg from 'pg';
import { DataSource, type EntitySchema, type MigrationInterface, type QueryRunner } from 'typeorm';
import { codeOf, messageOf, Refusal } from '#core';
import { Sql, Transaction } from './sql.js';

const OLDEST_POSTGRES = 15;
const CLOSING_MS = 1000;

export interface DatabaseOptions {
  url: string;
  /** The schema in which unqualified table names are found. */
  schema?: string;
  entities?: EntitySchema[];
  connections?: number;
  /** PostgreSQL cancels a statement that takes longer. */
  statementSeconds?: number;
  /** For a pool whose statements have one good plan whatever their values, which is then made only once. */
  genericPlans?: boolean;
}

export type Migration = new () => MigrationInterface;

/** A pool of connections to PostgreSQL, owned by TypeORM. */
export class Database extends Sql<pg.Pool> {
  private readonly longWork: Semaphore;
  private readonly busy = new Set<pg.PoolClient>();

  private constructor(
    private readonly source: DataSource,
    connections: number,
  ) {
    super((source.driver as unknown as { master: pg.Pool }).master, source.manager);
    this.longWork = new Semaphore(Math.ceil(connections / 2));
    // A connection that breaks while it is checked out also fails its next statement, which is where we report it.
    this.client.on('acquire', (client) => {
      if (!client.listeners('error').includes(ignore)) client.on('error', ignore);
      this.busy.add(client);
    });
    this.client.on('release', (_error, client) => this.busy.delete(client));
  }

  static async connect({ url, entities = [], connections = 20, ...session }: DatabaseOptions) {
    const types = new pg.TypeOverrides();
    types.setTypeParser(pg.types.builtins.INT8, Number); // IDs count events, so they stay far below 2^53.
    const source = new DataSource({
      type: 'postgres',
      driver: pg,
      url,
      entities,
      poolSize: connections,
      applicationName: 'lexledger',
      installExtensions: false,
      poolErrorHandler: ignore,
      extra: {
        types,
        connectionTimeoutMillis: 30_000,
        options: settingsOf(session),
      },
    });
    try {
      await source.initialize();
    } catch (error) {
      throw new Refusal('unavailable', 'database-unavailable', `Cannot connect to PostgreSQL: ${messageOf(error)}`);
    }
    const database = new Database(source, connections);
    await database.checkServer();
    return database;
  }

  transaction<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.transactionIfNeeded(async (transaction) => {
      await transaction.begin();
      return work(transaction);
    });
  }

  /** Begins at the first `run`, `copy` or `cursor`. Work that only asks for rows takes no connection for itself. */
  async transactionIfNeeded<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    const taken: { runner?: QueryRunner } = {};
    const transaction = new Transaction(this.client, this.entities, async () => {
      const runner = (taken.runner = this.source.createQueryRunner());
      const client = (await runner.connect()) as pg.PoolClient;
      await runner.startTransaction();
      return { client, entities: runner.manager };
    });
    try {
      const result = await work(transaction);
      await transaction.settled();
      await taken.runner?.commitTransaction();
      return result;
    } catch (error) {
      if (taken.runner?.isTransactionActive) await taken.runner.rollbackTransaction().catch(ignore);
      throw error;
    } finally {
      await taken.runner?.release();
    }
  }

  /** A transaction that may last minutes. These share half of the pool, so that lookups always find a connection. */
  longTransaction<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.longWork.runExclusive(() => this.transaction(work));
  }

  /** Runs the migrations that the schema has not had. Each schema lists its own, and processes take turns. */
  async migrate(schema: string, migrations: Migration[]): Promise<void> {
    await this.transaction(async (transaction) => {
      await transaction.run('select pg_advisory_xact_lock(hashtext($1))', [`lexledger.migrate.${schema}`]);
      await this.run(`create schema if not exists ${schema}`);
      const { options } = this.source;
      if (options.type !== 'postgres') throw new Error('Not a PostgreSQL data source');
      const source = await new DataSource({ ...options, schema, entities: [], migrations, poolSize: 1 }).initialize();
      await source.runMigrations({ transaction: 'all' }).finally(() => source.destroy());
    });
  }

  /** A statement that is still running after a second loses its connection. */
  close(): Promise<void> {
    const impatience = setTimeout(
      () => this.busy.forEach((client) => void (client as unknown as pg.Client).end()),
      CLOSING_MS,
    );
    return this.source.destroy().finally(() => clearTimeout(impatience));
  }

  private async checkServer(): Promise<void> {
    const { version, encoding } = await this.one<{ version: number; encoding: string }>(
      `select current_setting('server_version_num')::int / 10000 as version,
              current_setting('server_encoding') as encoding`,
    );
    if (version >= OLDEST_POSTGRES && encoding === 'UTF8') return;
    await this.close();
    throw new Refusal(
      'unavailable',
      'database-unsuitable',
      `Lexledger needs PostgreSQL ${OLDEST_POSTGRES} or later and a UTF8 database; this is ${version} with ${encoding}.`,
    );
  }
}

function settingsOf({ schema = 'public', statementSeconds, genericPlans }: Partial<DatabaseOptions>): string {
  const settings = [
    `search_path=${schema},public`,
    // Compiling a plan takes longer than any of our statements gains from it.
    'jit=off',
    // A hash aggregate that is fed by parallel ones has taken minutes for what one process does in a second.
    'max_parallel_workers_per_gather=0',
  ];
  if (statementSeconds) settings.push(`statement_timeout=${Math.ceil(statementSeconds * 1000)}`);
  if (genericPlans) settings.push('plan_cache_mode=force_generic_plan');
  return settings.map((setting) => `-c ${setting}`).join(' ');
}

/** Whether an error says that PostgreSQL is out of reach or out of resources, rather than that a statement is wrong. */
export function isOutage(error: unknown): boolean {
  return (
    /^(08|53|57P|25P03)|^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN)$/.test(String(codeOf(error))) ||
    /Connection terminated|not queryable|timeout exceeded when trying to connect|runner already released/i.test(
      messageOf(error),
    )
  );
}

/** Whether PostgreSQL cancelled a statement, as it does at `statement_timeout`. */
export function isCancelled(error: unknown): boolean {
  return codeOf(error) === '57014';
}

function ignore(): void {}
