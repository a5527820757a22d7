import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '#core';
import type { Database } from '#database';
import type { EventLog } from '#event-log';
import { LEDGER_STREAM, type Commit, type Head } from '../commits/commit.js';
import type { Committer } from '../commits/committer.js';
import { CheckpointWatcher } from './checkpoint-watcher.js';
import { ProjectionStopped, type Replayer } from './replayer.js';
import { analyze, createLateIndexes } from './schema.js';
import { lockReadModels, moveCheckpoint, readCheckpoint } from './tables.js';

/** Small commits share a transaction up to this many events. A larger one goes alone, and renews the statistics. */
const ROUND_EVENTS = 5000;
const RETRY_MS = 1000;

/** Past this many events, work is worth taking off the request loop. */
export const LARGE_EVENTS = 20_000;

export interface Logger {
  info(message: string): void;
  error(message: string): void;
}

export interface RunnerOptions {
  /** If false, the runner only waits for another process to move the checkpoint. */
  projecting?: boolean;
  /** Another thread's runner, to which this one leaves the large commits. */
  largeCommits?: Pick<ProjectionRunner, 'reach'>;
}

/**
 * Keeps the read models up with the log. Every process runs one, and the advisory lock lets one work at a time, so a
 * writer never waits on a process that has died.
 */
export class ProjectionRunner {
  /** Set while a commit cannot be applied. */
  stopped?: ProjectionStopped;
  /** Set if projecting is left to other processes. */
  readonly watcher?: CheckpointWatcher;
  private round?: Promise<void>;
  private following?: Promise<void>;
  private readonly closing = new AbortController();
  private readonly rounds = new EventEmitter<{ end: [] }>().setMaxListeners(0);

  constructor(
    private readonly database: Database,
    private readonly log: EventLog,
    private readonly committer: Pick<Committer, 'recall'>,
    private readonly replayer: Replayer,
    private readonly logger: Logger,
    private reached: number,
    private readonly options: RunnerOptions = {},
  ) {
    if (options.projecting === false) this.watcher = new CheckpointWatcher(database, this.closing.signal);
  }

  /** The newest revision that this process knows to be readable. */
  get readable(): number {
    return this.reached;
  }

  /** Takes note of what others have projected. */
  async refresh(): Promise<void> {
    this.see((await readCheckpoint(this.database)).revision);
  }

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
        if (this.closing.signal.aborted) return;
        if (reported !== messageOf(error)) this.logger.error((reported = messageOf(error)));
        await sleep(RETRY_MS, undefined, { signal }).catch(() => undefined);
      }
    }
  }

  private async advance(): Promise<void> {
    if (this.watcher) {
      this.see(await this.watcher.pass(this.reached));
      return;
    }
    try {
      const large = await this.applyRound(Infinity);
      if (large !== undefined) {
        await this.options.largeCommits?.reach(large);
        this.see(large);
      }
      this.stopped = undefined;
    } catch (error) {
      if (error instanceof ProjectionStopped) {
        this.stopped = error;
        await this.applyRound(error.revision - 1); // The sound commits before it were rolled back too.
      }
      throw error;
    }
  }

  /** Gives the revision of a large commit that is next, and is for the other thread. */
  private async applyRound(last: number): Promise<number | undefined> {
    let large: number | undefined;
    const { revision } = await this.database.transaction(async (transaction) => {
      await lockReadModels(transaction);
      const start = await readCheckpoint(transaction);
      const fits = (next: Commit, reached: Head) => {
        if (next.revision > last) return false;
        if (reached !== start) return next.eventsBefore + next.changeset.events - start.events <= ROUND_EVENTS;
        if (this.options.largeCommits && next.changeset.events > LARGE_EVENTS) large = next.revision;
        return large === undefined;
      };
      const recalled = this.committer.recall(start.revision);
      const end = await this.replayer.replay(transaction, start, fits, recalled?.length ? recalled : undefined);
      if (end !== start) await moveCheckpoint(transaction, end);
      const { projections } = this.replayer;
      const indexed = await createLateIndexes(transaction, projections, start, end);
      if (indexed || end.events - start.events > ROUND_EVENTS) await analyze(transaction, projections);
      return end;
    });
    this.see(revision);
    return large;
  }

  private see(revision: number): void {
    this.reached = Math.max(this.reached, revision);
    this.rounds.emit('end');
  }
}
