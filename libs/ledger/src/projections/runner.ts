import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '#core';
import type { Database } from '#database';
import type { EventLog } from '#event-log';
import { LEDGER_STREAM, type Commit, type Head } from '../commits/commit.js';
import { ProjectionStopped, type Replayer } from './replayer.js';
import { analyze } from './schema.js';
import { lockReadModels, moveCheckpoint, readCheckpoint } from './tables.js';

/** Small commits share a transaction up to this many events. A larger one goes alone, and renews the statistics. */
const ROUND_EVENTS = 5000;
const RETRY_MS = 1000;

export interface Logger {
  info(message: string): void;
  error(message: string): void;
}

/**
 * Keeps the read models up with the log. Every process runs one, and the advisory lock lets one work at a time, so a
 * writer never waits on a process that has died.
 */
export class ProjectionRunner {
  /** Set while a commit cannot be applied. */
  stopped?: ProjectionStopped;
  private round?: Promise<void>;
  private following?: Promise<void>;
  private readonly closing = new AbortController();
  private readonly rounds = new EventEmitter<{ end: [] }>().setMaxListeners(0);

  constructor(
    private readonly database: Database,
    private readonly log: EventLog,
    private readonly replayer: Replayer,
    private readonly logger: Logger,
    private reached: number,
  ) {}

  /** Resolves once a revision that the log holds is readable. */
  async reach(revision: number): Promise<void> {
    while (this.reached < revision) {
      this.round ??= this.advance().finally(() => (this.round = undefined));
      try {
        await this.round;
      } catch (error) {
        if (this.reached < revision) throw error;
      }
    }
  }

  /** Resolves once some later revision is readable, whenever that is committed. Rejects on abort. */
  async pass(revision: number, signal: AbortSignal): Promise<void> {
    while (this.reached <= revision) await once(this.rounds, 'end', { signal });
  }

  follow(): void {
    this.following = this.keepUp(this.closing.signal);
  }

  async close(): Promise<void> {
    this.closing.abort();
    await this.following;
    await this.round?.catch(() => undefined);
  }

  private async keepUp(signal: AbortSignal): Promise<void> {
    let reported = '';
    while (!signal.aborted) {
      try {
        for await (const commits of this.log.follow(LEDGER_STREAM, this.reached, signal)) {
          await this.reach((commits.at(-1)?.position ?? 0) + 1);
          reported = '';
        }
      } catch (error) {
        if (reported !== messageOf(error)) this.logger.error((reported = messageOf(error)));
        await sleep(RETRY_MS, undefined, { signal }).catch(() => undefined);
      }
    }
  }

  private async advance(): Promise<void> {
    try {
      await this.applyRound(Infinity);
      this.stopped = undefined;
    } catch (error) {
      if (error instanceof ProjectionStopped) {
        this.stopped = error;
        await this.applyRound(error.revision - 1); // The sound commits before it were rolled back too.
      }
      throw error;
    }
  }

  private async applyRound(last: number): Promise<void> {
    const { revision } = await this.database.transaction(async (transaction) => {
      await lockReadModels(transaction);
      const start = await readCheckpoint(transaction);
      const fits = (next: Commit, reached: Head) =>
        next.revision <= last &&
        (reached === start || next.eventsBefore + next.changeset.events - start.events <= ROUND_EVENTS);
      const end = await this.replayer.replay(transaction, start, fits);
      if (end !== start) await moveCheckpoint(transaction, end);
      if (end.events - start.events > ROUND_EVENTS) await analyze(transaction, this.replayer.projections);
      return end;
    });
    this.reached = Math.max(this.reached, revision);
    this.rounds.emit('end');
  }
}
