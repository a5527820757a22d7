import { messageOf, readAhead, Refusal } from '#core';
import { isOutage, type Transaction } from '#database';
import type { EventLog } from '#event-log';
import { readChangeset, streamOf, type Changeset } from '../changesets/changeset.js';
import { EventCodec, type Recorded } from '../changesets/events.js';
import { commitsAfter, headAt, type Commit, type Head } from '../commits/commit.js';
import type { Projection } from './projection.js';
import { insertCommit } from './tables.js';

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
  ): Promise<Head> {
    try {
      for await (const commit of commitsAfter(this.log, head)) {
        if (!wanted(commit, head)) break;
        await this.apply(transaction, commit, this.projections);
        await insertCommit(transaction, commit);
        head = headAt(commit);
      }
      return head;
    } catch (error) {
      throw error instanceof Refusal || isOutage(error) ? error : new ProjectionStopped(head.revision + 1, error);
    }
  }

  async apply(transaction: Transaction, commit: Commit, projections: Projection[]): Promise<void> {
    const concerned = new Set<Projection>();
    for await (const events of readAhead(this.events(commit.changeset, commit.eventsBefore))) {
      for (const projection of projections) {
        const own = events.filter(({ type }) => type in projection.events);
        if (own.length === 0) continue;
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
}
