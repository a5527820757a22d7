import { Refusal } from '#core';
import type { Transaction } from '#database';
import type { EventLog } from '#event-log';
import type { Changeset } from '../changesets/changeset.js';
import type { EventCodec, LedgerEvent } from '../changesets/events.js';
import { ChangesetWriter } from '../changesets/writer.js';
import type { View } from '../view.js';
import type { CommitContent, Summary } from './commit.js';
import type { Ground } from './ground.js';

/** Who asks for a change, why, and on what terms. */
export interface Audit {
  actor: string;
  message?: string;
  /** Digests that recognise a retried request, which is then answered from its first commit. */
  request?: { key: string; fingerprint: string };
  /** Refuse if what is to be changed has changed since this revision. */
  unchangedSince?: number;
  /** Whether to answer only once the change is readable. The default is to wait. */
  wait?: boolean;
  signal?: AbortSignal;
}

const NOWHERE = { append: () => Promise.resolve() };

/** A change being decided: a view of one revision, the events so far, and what they depend on. */
export class Draft implements View {
  readonly reliedOn = new Set<string>();
  /** The number of events so far, which is also the position of the next. */
  length = 0;
  private readonly touched = new Set<string>();
  private readonly attachments: Changeset[] = [];
  private readonly writer: ChangesetWriter;
  private author?: string;

  constructor(
    readonly sql: Transaction,
    readonly ground: Ground,
    readonly audit: Audit,
    private readonly log: Pick<EventLog, 'append'>,
    private readonly codec: EventCodec,
  ) {
    this.writer = new ChangesetWriter(log);
  }

  get revision(): number {
    return this.ground.revision;
  }

  /** The decision holds only while no other commit touches this scope. */
  reliesOn(scope: string): void {
    this.reliedOn.add(scope);
  }

  touches(scope: string): void {
    this.touched.add(scope);
  }

  async record(events: readonly LedgerEvent[]): Promise<void> {
    this.audit.signal?.throwIfAborted();
    this.length += events.length;
    await this.writer.write(events.map((event) => this.codec.encode(event)));
  }

  /** Honours `If-Match` for something that last changed in the given revision. */
  requireUnchanged(what: string, changed: number): void {
    const { unchangedSince } = this.audit;
    if (unchangedSince === undefined || (changed <= unchangedSince && unchangedSince <= this.revision)) return;
    const message = `${what} is as revision ${changed} left it, and you saw revision ${unchangedSince}. Read it again.`;
    throw new Refusal('stale', 'changed-meanwhile', message);
  }

  /** The change is someone else's work: the commit names them as its actor, and whoever asked as its reviewer. */
  credit(author: string): void {
    this.author = author;
  }

  /** A draft of the same revision whose events go nowhere. */
  sketch(): Draft {
    return new Draft(this.sql, this.ground, this.audit, NOWHERE, this.codec);
  }

  /** Writes a second changeset, which this draft's commit preserves but does not apply. */
  async attach<T>(decide: (draft: Draft) => Promise<T>): Promise<{ outcome: T; changeset: Changeset }> {
    const draft = new Draft(this.sql, this.ground, this.audit, this.log, this.codec);
    const outcome = await decide(draft);
    const changeset = await draft.writer.finish();
    if (changeset.events > 0) this.attachments.push(changeset);
    return { outcome, changeset };
  }

  /** Writes the rest of the events, and gives what the commit is to say. */
  async stage(summary: Summary, message: string): Promise<CommitContent> {
    const { actor, request } = this.audit;
    return {
      actor: this.author ?? actor,
      reviewer: this.author && actor,
      message,
      changeset: await this.writer.finish(),
      attachments: this.attachments.length > 0 ? this.attachments : undefined,
      scopes: [...this.touched].sort(),
      summary,
      request,
    };
  }
}
