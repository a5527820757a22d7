import { collect, messageOf, readAhead, Refusal, type AnyIterable } from '#core';
import { isOutage, type Transaction } from '#database';
import type { EventLog } from '#event-log';
import { readChangeset, streamOf, type Changeset } from '../changesets/changeset.js';
import { EventCodec, type Recorded } from '../changesets/events.js';
import { commitsAfter, headAt, type Commit, type Head } from '../commits/commit.js';
import type { Committed, Projection } from './projection.js';
import { insertCommits } from './tables.js';

/** Up to this many commits, of up to this many events each, are read and applied together. */
const RUN = { commits: 32, events: 100 };
const JOINED_BATCHES = 2;

/** A commit cannot be applied. Nothing is skipped: the read models stay at the revision before it. */
export class ProjectionStopped extends Refusal {
  constructor(
    readonly revision: number,
    cause: unknown,
  ) {
    const message = `Revision ${revision} cannot be applied to the read models: ${messageOf(cause)}.`;
    super('unavailable', 'projection-stopped', `${message} Run "lexledger verify".`);
  }
}

/** Carries commits from the log to the projections, within a transaction that its caller owns. */
export class Replayer {
  readonly codec: EventCodec;

  constructor(
    private readonly log: EventLog,
    readonly projections: Projection[],
  ) {
    this.codec = new EventCodec(projections.map(({ events }) => events));
  }

  /** Applies the commits after a head for as long as `wanted` agrees, and gives the head that it reached. */
  async replay(
    transaction: Transaction,
    head: Head,
    wanted: (next: Commit, reached: Head) => boolean = () => true,
    commits: AnyIterable<Commit> = commitsAfter(this.log, head),
  ): Promise<Head> {
    try {
      for await (const run of runsOf(commits, head, wanted)) {
        const done = run.length > 1 && (await this.applyTogether(transaction, run));
        for (const commit of run) {
          if (!done) {
            await this.apply(transaction, commit, this.projections);
            await insertCommits(transaction, [commit]);
          }
          head = headAt(commit);
        }
      }
      return head;
    } catch (error) {
      throw isPassing(error) ? error : new ProjectionStopped(head.revision + 1, error);
    }
  }

  async apply(transaction: Transaction, commit: Commit, projections: Projection[]): Promise<void> {
    const concerned = new Set<Projection>();
    for await (const events of readAhead(joined(this.events(commit.changeset, commit.eventsBefore)))) {
      const types = [...new Set(events.map(({ type }) => type))];
      for (const projection of projections) {
        const known = types.filter((type) => type in projection.events);
        if (known.length === 0) continue;
        const own = known.length === types.length ? events : events.filter(({ type }) => known.includes(type));
        concerned.add(projection);
        await projection.apply?.(transaction, own, commit);
      }
    }
    for (const projection of projections) if (concerned.has(projection)) await projection.finish?.(transaction, commit);
  }

  async *events(changeset: Changeset, eventsBefore: number): AsyncGenerator<Recorded[]> {
    for await (const events of readChangeset(this.log, changeset)) {
      yield events.map((event) => this.codec.decode(event, eventsBefore));
    }
  }

  /** The later part of a changeset, for showing a page of it. Only a whole one can be checked against its digest. */
  async *eventsFrom(changeset: Changeset, from: number): AsyncGenerator<Recorded[]> {
    for await (const events of this.log.read(streamOf(changeset), { from, limit: changeset.events - from })) {
      yield events.map((event) => this.codec.decode(event, 0));
    }
  }

  /** Gives false, with nothing applied, if the commits must go one by one: which also finds the one that is at fault. */
  private async applyTogether(transaction: Transaction, run: Commit[]): Promise<boolean> {
    await transaction.run('savepoint run');
    try {
      const all = await Promise.all(run.map((commit) => this.read(commit)));
      const shares = this.projections.map((projection) => ({ projection, share: shareOf(projection, all) }));
      const concerned = shares.filter(({ share }) => share.length > 0);
      const able = concerned.every(({ projection }) => projection.applyTogether !== undefined);
      if (able) {
        for (const { projection, share } of concerned) await projection.applyTogether?.(transaction, share);
        await insertCommits(transaction, run);
      }
      await transaction.run('release run');
      return able;
    } catch (error) {
      if (isPassing(error)) throw error;
      await transaction.run('rollback to run; release run');
      return false;
    }
  }

  private async read(commit: Commit): Promise<Committed> {
    return { commit, events: (await collect(this.events(commit.changeset, commit.eventsBefore))).flat() };
  }
}

/** A large commit is a run by itself. The sound commits before a damaged one are given before its error is thrown. */
async function* runsOf(
  commits: AnyIterable<Commit>,
  head: Head,
  wanted: (next: Commit, reached: Head) => boolean,
): AsyncGenerator<Commit[]> {
  const run: Commit[] = [];
  try {
    for await (const commit of commits) {
      const large = commit.changeset.events > RUN.events;
      if (large && run.length > 0) yield run.splice(0);
      if (!wanted(commit, head)) break;
      head = headAt(commit);
      if (run.push(commit) === RUN.commits || large) yield run.splice(0);
    }
  } catch (error) {
    if (run.length > 0 && !isPassing(error)) yield run;
    throw error;
  }
  if (run.length > 0) yield run;
}

/** With batches this large, PostgreSQL has work in hand for as long as the next one takes to decode. */
async function* joined<T>(batches: AsyncIterable<T[]>): AsyncGenerator<T[]> {
  const held: T[][] = [];
  for await (const batch of batches) if (held.push(batch) === JOINED_BATCHES) yield held.splice(0).flat();
  if (held.length > 0) yield held.flat();
}

function shareOf(projection: Projection, all: Committed[]): Committed[] {
  return all
    .map(({ commit, events }) => ({ commit, events: events.filter(({ type }) => type in projection.events) }))
    .filter(({ events }) => events.length > 0);
}

/** Whether an error says nothing about the commit at hand. */
function isPassing(error: unknown): boolean {
  return error instanceof Refusal || isOutage(error);
}
