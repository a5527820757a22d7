import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '#core';
import { prepared, type Database, type Transaction } from '#database';
import type { EventLog } from '#event-log';
import { EMPTY, type Commit, type Head, type Summary } from './commits/commit.js';
import { Committer } from './commits/committer.js';
import { Draft, type Audit } from './commits/draft.js';
import { Ground } from './commits/ground.js';
import { Turns } from './commits/turns.js';
import { checkOwnership } from './projections/ownership.js';
import type { Projection } from './projections/projection.js';
import { ensureReadModels, storedCheckpoint } from './projections/rebuild.js';
import { Replayer } from './projections/replayer.js';
import { ProjectionRunner, type Logger, type RunnerOptions } from './projections/runner.js';
import { readCheckpoint } from './projections/tables.js';
import type { Replica } from './queries/replica.js';
import { Views } from './queries/views.js';
import type { View, When } from './view.js';

const MAX_DECISIONS = 20;
const COMMIT_OF_REQUEST = prepared('select commit from commits where request = $1');

export interface Change<S extends Summary> {
  /** The commit's message when the user gave none. */
  message: string | ((summary: S) => string);
  /** Changes with the same subject would only undo each other's decisions, so within a process they take turns. */
  subject: string;
  /** Whether it relies on so little of its subject that it is first tried alongside other such changes. */
  narrow?: boolean;
  /** Whether deciding may take minutes. */
  long?: boolean;
  /** Checks the rules and records the events. It runs again if what it relied on changes before it is committed. */
  decide(draft: Draft): Promise<S>;
}

export interface Receipt {
  /** Null when there was nothing to record. */
  revision: number | null;
}

export interface Outcome<S extends Summary> extends Receipt {
  summary: S;
  commit?: Commit;
}

export interface LedgerOptions extends RunnerOptions {
  /** A pool on the same database that queries have to themselves. */
  queries?: Database;
  replica?: Replica;
  /** If false, it projects only when something waits for a revision. */
  following?: boolean;
}

/** The one way in, and the way to the read models at any revision. */
export class Ledger {
  readonly turns = new Turns();
  private ground = new Ground(0);

  private constructor(
    readonly database: Database,
    readonly log: EventLog,
    readonly replayer: Replayer,
    readonly committer: Committer,
    readonly runner: ProjectionRunner,
    private readonly views: Views,
  ) {}

  static async open(
    database: Database,
    log: EventLog,
    projections: Projection[],
    logger: Logger,
    options: LedgerOptions = {},
  ): Promise<Ledger> {
    const replayer = new Replayer(log, projections);
    await checkOwnership(log, (await storedCheckpoint(database)) ?? EMPTY);
    await ensureReadModels(database, replayer, () => logger.info('Rebuilding the read models for this version.'));
    const head = await readCheckpoint(database);
    const committer = new Committer(log, head);
    const runner = new ProjectionRunner(database, log, committer, replayer, logger, head.revision, options);
    if (options.following !== false) runner.follow();
    const views = new Views(options.queries ?? database, options.replica, committer, runner);
    return new Ledger(database, log, replayer, committer, runner, views);
  }

  /** For a query. Its statements have a time limit, and may go to the replica. */
  view(when: When = {}): Promise<View> {
    return this.views.at(when);
  }

  /** The view that includes every commit so far, for a command that must look before it can decide. */
  async current(): Promise<View> {
    return { sql: this.database, revision: (await this.readableHead()).revision };
  }

  async change<S extends Summary>(audit: Audit, change: Change<S>): Promise<Outcome<S>> {
    const early = change.narrow
      ? await this.turns.together(change.subject, () => this.attempt(audit, change))
      : undefined;
    const outcome = early ?? (await this.turns.alone(change.subject, () => this.persevere(audit, change)));
    const readable = this.runner.reach(outcome.revision ?? 0);
    if (audit.wait === false)
      readable.catch(() => undefined); // The runner tries again, and reports.
    else await readable;
    return outcome;
  }

  async commitAt(revision: number): Promise<Commit> {
    const { sql } = await this.view({ asOf: revision });
    const found = await sql.first<{ commit: Commit }>('select commit from commits where revision = $1', [revision]);
    if (!found) throw new Refusal('not-found', 'unknown-revision', 'Revisions are numbered from 1.');
    return found.commit;
  }

  /** A change that has nothing to tell but its revision. */
  async commit(audit: Audit, subject: string, message: string, decide: (draft: Draft) => Promise<void>) {
    const { revision } = await this.change(audit, {
      subject,
      message,
      decide: (draft) => decide(draft).then(() => ({})),
    });
    return { revision };
  }

  close(): Promise<void> {
    return this.runner.close();
  }

  private async persevere<S extends Summary>(audit: Audit, change: Change<S>): Promise<Outcome<S>> {
    for (let decisions = 1; decisions <= MAX_DECISIONS; decisions++) {
      const outcome = await this.attempt(audit, change);
      if (outcome) return outcome;
      await sleep(Math.random() * 5 * decisions);
    }
    const message = `Other changes came first ${MAX_DECISIONS} times running, so nothing was changed. Try again.`;
    throw new Refusal('conflict', 'too-much-contention', message);
  }

  /** Gives nothing if a commit that the decision did not see has touched what it relied on. */
  private async attempt<S extends Summary>(audit: Audit, change: Change<S>): Promise<Outcome<S> | undefined> {
    const base = await this.readableHead();
    const earlier = await this.commitOf(audit);
    if (earlier) return { revision: earlier.revision, summary: earlier.summary as S, commit: earlier };

    const ground = this.groundAt(base);
    const decide = async (transaction: Transaction) => {
      const draft = new Draft(transaction, ground, audit, this.log, this.replayer.codec);
      return { draft, summary: await change.decide(draft) };
    };
    const { draft, summary } = await (change.long
      ? this.database.longTransaction(decide)
      : this.database.transactionIfNeeded(decide));
    if (draft.length === 0) return { revision: null, summary };

    if (audit.request) {
      draft.reliesOn(`request:${audit.request.key}`);
      draft.touches(`request:${audit.request.key}`);
    }
    const message = audit.message ?? (typeof change.message === 'string' ? change.message : change.message(summary));
    const content = await draft.stage(summary, message);
    audit.signal?.throwIfAborted();
    const commit = await this.committer.commit({ base, reliedOn: draft.reliedOn, content });
    return commit && { revision: commit.revision, summary, commit };
  }

  private groundAt({ revision }: Head): Ground {
    if (revision < this.ground.revision) return new Ground(revision);
    if (revision > this.ground.revision) {
      const touched = this.committer.recall(this.ground.revision, revision)?.flatMap(({ scopes }) => scopes);
      this.ground = touched ? this.ground.advancedTo(revision, touched) : new Ground(revision);
    }
    return this.ground;
  }

  private async readableHead(): Promise<Head> {
    const head = await this.committer.head();
    await this.runner.reach(head.revision);
    return head;
  }

  private async commitOf({ request }: Audit): Promise<Commit | undefined> {
    const found = request && (await this.database.first<{ commit: Commit }>(COMMIT_OF_REQUEST, [request.key]));
    if (!found || found.commit.request?.fingerprint === request.fingerprint) return found?.commit;
    const message = `That Idempotency-Key was used for a different request, in revision ${found.commit.revision}.`;
    throw new Refusal('invalid', 'idempotency-key-reused', message);
  }
}
