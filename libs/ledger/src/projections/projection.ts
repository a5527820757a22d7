import type { EntitySchema } from 'typeorm';
import type { Transaction } from '#database';
import type { EventVersions, LedgerEvent, Recorded } from '../changesets/events.js';
import type { Commit } from '../commits/commit.js';
import type { SqlView } from './sql-views.js';

export interface Committed<Event extends LedgerEvent = LedgerEvent> {
  commit: Commit;
  events: Recorded<Event>[];
}

/** Builds some tables from some events. Its SQL names no schema, so that a rebuild can aim it at new tables. */
export interface Projection<Event extends LedgerEvent = LedgerEvent> {
  name: string;
  /** Raise it when the tables, their content or the views change: the read models are then rebuilt at the next start. */
  version: number;
  events: EventVersions<Event>;
  entities: EntitySchema[];
  /** Indexes that only queries need. A rebuild makes them last, which is much quicker than keeping them up. */
  queryIndexes?: string[];
  /**
   * The same, on tables that gain at most a row for each event. A store does without them while it is small enough to
   * read whole, so that its first import has them made last too.
   */
  lateIndexes?: string[];
  /** What it shows to SQL clients, in order. Each rebuild aims these at the new tables as it swaps them in. */
  views?: SqlView[];
  /** The same, for views that depend on what the store holds. Their schemas exist, and are not shown to clients. */
  moreViews?(transaction: Transaction): Promise<SqlView[]>;
  /** A rebuild's last step before the swap, with the schemas of `views` that it had to make. Writers are waiting. */
  publish?(transaction: Transaction, newSchemas: string[]): Promise<void>;
  /** Fills in what is there before any event. */
  seed?(transaction: Transaction): Promise<void>;
  /** Called with the events of one commit in order, in as many batches as its size needs. */
  apply?(transaction: Transaction, events: Recorded<Event>[], commit: Commit): Promise<void>;
  /** Does what `apply` would for each of several small commits, in fewer statements. Not for a projection with `finish`. */
  applyTogether?(transaction: Transaction, commits: Committed<Event>[]): Promise<void>;
  /** Called once all of a commit is applied, if it had any of these events: for rows derived from other tables. */
  finish?(transaction: Transaction, commit: Commit): Promise<void>;
}
