import { isDeepStrictEqual } from 'node:util';
import { coalesced, messageOf, promptly, Refusal } from '#core';
import { prepared, type Database, type Sql } from '#database';
import type { Projection } from '../projections/projection.js';
import type { Logger } from '../projections/runner.js';
import { versionsOf } from '../projections/schema.js';
import type { View } from '../view.js';

const PATIENCE_MS = 1000;
const RETRY_MS = 1000;

const IDENTITY = `select system_identifier || '/' || current_database() as identity from pg_control_system()`;
const POSITION = prepared('select revision, versions, pg_is_in_recovery() as standby from checkpoint');

const FOREIGN = new Refusal(
  'conflict',
  'replica-foreign',
  'DATABASE_REPLICA_URL names another store. It must name the same database as DATABASE_URL, on a standby of that server.',
);

/** A PostgreSQL standby, used while it answers. No reader waits for one that is down: it is tried in the background. */
export class Replica {
  private database?: Database;
  private isUp = false;
  private isClosed = false;
  private reported?: string;
  private retry?: NodeJS.Timeout;

  private constructor(
    private readonly connect: () => Promise<Database>,
    private readonly identity: string,
    private readonly versions: Record<string, number>,
    private readonly logger: Logger,
  ) {}

  /** Refuses a replica of another store. One that is down does not keep a server from starting. */
  static async open(connect: () => Promise<Database>, primary: Sql, projections: Projection[], logger: Logger) {
    const replica = new Replica(connect, await identityOf(primary), versionsOf(projections), logger);
    const fault = await promptly(replica.join(), 5 * PATIENCE_MS, () => new Error()).catch(() => undefined);
    if (fault !== FOREIGN) return replica;
    await replica.close();
    throw FOREIGN;
  }

  /** The replica at the newest revision that it has, unless it is down. */
  readonly view = coalesced(async (): Promise<View | undefined> => {
    if (!this.isUp || !this.database) return undefined;
    try {
      return await promptly(this.newest(this.database), PATIENCE_MS, () => new Error('it does not answer in time'));
    } catch (error) {
      this.leave(error);
      return undefined;
    }
  });

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.retry);
    const { database } = this;
    this.database = undefined;
    await database?.close();
  }

  private async newest(sql: Database): Promise<View> {
    const { revision, versions, standby } = await sql.one<{ revision: number; versions: object; standby: boolean }>(
      POSITION,
    );
    if (!standby) throw new Error('it is not a standby, so its history may differ');
    if (!isDeepStrictEqual(versions, this.versions)) throw new Error('it has the read models of another version');
    return { sql, revision };
  }

  /** Gives what is wrong, if anything is. */
  private async join(): Promise<unknown> {
    try {
      const database = (this.database ??= await this.connect());
      if (this.isClosed) {
        await this.close();
        return;
      }
      if ((await identityOf(database)) !== this.identity) throw FOREIGN;
      await this.newest(database);
      [this.isUp, this.reported] = [true, undefined];
      this.logger.info('Queries go to the replica.');
      return undefined;
    } catch (error) {
      this.leave(error);
      return error;
    }
  }

  private leave(error: unknown): void {
    this.isUp = false;
    if (this.isClosed) return;
    const cause = messageOf(error);
    if (cause !== this.reported) this.logger.error(`Queries go to the primary, not to the replica: ${cause}`);
    this.reported = cause;
    clearTimeout(this.retry);
    this.retry = setTimeout(() => void this.join(), RETRY_MS);
  }
}

async function identityOf(sql: Sql): Promise<string> {
  return (await sql.one<{ identity: string }>(IDENTITY)).identity;
}
