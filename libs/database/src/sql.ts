import { createHash } from 'node:crypto';
import { pipeline } from 'node:stream/promises';
import type { Pool, PoolClient } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { EntityManager } from 'typeorm';
import { readAhead, type AnyIterable } from '#core';
import { copyText, type CopyRow } from './copy-text.js';

const FEWEST_ROWS = 8;
const MOST_ROWS = 1000;
const BATCH_CHARACTERS = 200_000;

/**
 * A statement that each connection plans once. For hot queries whose best plan does not depend on their values. Pass a
 * list as JSON: PostgreSQL sees that an array is short, and so finds it worth planning for again and again.
 */
export function prepared(text: string): Statement {
  return { name: createHash('sha256').update(text).digest('hex').slice(0, 24), text };
}

export type Statement = string | { name: string; text: string };

/** Runs statements, on the pool or on one connection. `entities` is TypeORM's view of the same. */
export class Sql<Client extends Pool | PoolClient = Pool | PoolClient> {
  constructor(
    protected client: Client,
    public entities: EntityManager,
  ) {}

  async rows<Row extends object>(statement: Statement, values: unknown[] = []): Promise<Row[]> {
    return (await this.send(statement, values)).rows as Row[];
  }

  async first<Row extends object>(statement: Statement, values: unknown[] = []): Promise<Row | undefined> {
    return (await this.rows<Row>(statement, values))[0];
  }

  /** For a statement that always gives a row, such as an aggregate. */
  async one<Row extends object>(statement: Statement, values: unknown[] = []): Promise<Row> {
    const row = await this.first<Row>(statement, values);
    if (!row) throw new Error(`No row from: ${typeof statement === 'string' ? statement : statement.text}`);
    return row;
  }

  /** Gives the number of rows that the statement changed. */
  async run(statement: Statement, values: unknown[] = []): Promise<number> {
    return (await this.send(statement, values)).rowCount ?? 0;
  }

  protected send(statement: Statement, values: unknown[]) {
    return this.client.query(typeof statement === 'string' ? { text: statement, values } : { ...statement, values });
  }
}

/** One connection inside a transaction: what `COPY`, cursors and temporary tables need. */
export class Transaction extends Sql {
  private cursors = 0;
  private begun?: Promise<PoolClient>;
  private behind?: Promise<unknown>;

  constructor(
    pool: Pool,
    entities: EntityManager,
    private readonly connect: () => Promise<{ client: PoolClient; entities: EntityManager }>,
  ) {
    super(pool, entities);
  }

  /** Until this, statements go to the pool. */
  begin(): Promise<PoolClient> {
    return (this.begun ??= this.connect().then(({ client, entities }) => {
      this.entities = entities;
      return (this.client = client);
    }));
  }

  override async run(statement: Statement, values?: unknown[]): Promise<number> {
    await this.begin();
    return super.run(statement, values);
  }

  /** Lets the caller get on with its work while a statement runs. The next statement, or the commit, throws its error. */
  async runBehind(statement: Statement, values: unknown[]): Promise<void> {
    await this.begin();
    await this.behind;
    this.behind = super.send(statement, values);
    this.behind.catch(() => undefined);
  }

  async settled(): Promise<void> {
    await this.behind;
  }

  /** `target` is a table and its columns: `expressions (id, text)`. Rows come in batches. */
  async copy(target: string, batches: AnyIterable<Iterable<CopyRow>>): Promise<void> {
    const client = await this.begin();
    await this.behind;
    await pipeline(copyText(batches), client.query(copyFrom(`copy ${target} from stdin`)));
  }

  /** A result of any size, in batches. Other statements may run on this transaction in between. */
  cursor<Row extends object>(statement: string, values: unknown[] = []): AsyncIterable<Row[]> {
    return readAhead(this.fetchAll<Row>(statement, values));
  }

  protected override async send(statement: Statement, values: unknown[]) {
    if (this.behind) await this.behind;
    return super.send(statement, values);
  }

  private async *fetchAll<Row extends object>(statement: string, values: unknown[]) {
    const name = `cursor_${++this.cursors}`;
    await this.run(`declare ${name} no scroll cursor for ${statement}`, values);
    for (let size = FEWEST_ROWS; ;) {
      const rows = await this.rows<Row>(`fetch ${size} from ${name}`);
      if (rows.length === 0) break;
      size = nextSize(rows);
      yield rows;
    }
    await this.run(`close ${name}`);
  }
}

/** A row may be one word or a meaning in two thousand languages, so a batch is sized by the text of the one before. */
function nextSize(rows: object[]): number {
  // Parsed JSON is dear to measure, so one row stands for all.
  const documents = Object.values(rows.at(-1) ?? {}).filter((value) => typeof value === 'object');
  let characters = JSON.stringify(documents).length * rows.length;
  for (const row of rows)
    for (const value of Object.values(row)) if (typeof value === 'string') characters += value.length;
  return Math.min(Math.ceil((rows.length * BATCH_CHARACTERS) / characters), 4 * rows.length, MOST_ROWS);
}
