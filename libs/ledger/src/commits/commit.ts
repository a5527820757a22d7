import { createHash } from 'node:crypto';
import type { EventLog, NewEvent, ReadRange, StoredEvent } from '#event-log';
import { Altered, type Changeset } from '../changesets/changeset.js';

export const LEDGER_STREAM = 'ledger';
const COMMITTED = { type: 'Committed', version: 1 };

/** What a change did, in a few figures and names. */
export type Summary = Record<string, unknown>;

/** The one small event that makes a changeset real. */
export interface Commit {
  revision: number;
  time: string;
  actor: string;
  reviewer?: string;
  message: string;
  changeset: Changeset;
  /** How many events all earlier commits hold. */
  eventsBefore: number;
  /** Changesets that this commit preserves without applying them: the changes that a proposal asks for. */
  attachments?: Changeset[];
  /** What it changed, such as `assertions:freedict` or `variety:ron-000`. */
  scopes: string[];
  summary: Summary;
  /** Digests by which a retried request is recognised. */
  request?: { key: string; fingerprint: string };
  previous: string;
  hash: string;
}

/** The end of a ledger: all that the next commit needs to know of it. */
export interface Head {
  revision: number;
  hash: string;
  time: string;
  events: number;
}

export const EMPTY: Head = { revision: 0, hash: '0'.repeat(64), time: new Date(0).toISOString(), events: 0 };

export function headAt({ revision, hash, time, eventsBefore, changeset }: Commit): Head {
  return { revision, hash, time, events: eventsBefore + changeset.events };
}

export type CommitContent = Omit<Commit, 'revision' | 'time' | 'eventsBefore' | 'previous' | 'hash'>;

export function commitAfter(head: Head, content: CommitContent, now = new Date()): Commit {
  const body = {
    revision: head.revision + 1,
    // Clocks differ and step back, but a date must name exactly one revision.
    time: new Date(Math.max(now.getTime(), Date.parse(head.time))).toISOString(),
    ...content,
    eventsBefore: head.events,
    previous: head.hash,
  };
  return { ...body, hash: hashOf(body) };
}

export function encodeCommit(commit: Commit): NewEvent {
  return { ...COMMITTED, json: JSON.stringify(commit) };
}

/** Throws Altered unless the event is, byte for byte, the commit that its own hash vouches for. */
export function decodeCommit({ type, version, json, position }: StoredEvent): Commit {
  const commit = parse(json);
  if (commit && type === COMMITTED.type && version === COMMITTED.version) {
    const { hash, ...body } = commit;
    if (hash === hashOf(body) && commit.revision === position + 1 && JSON.stringify(commit) === json) return commit;
  }
  throw new Altered(`the commit of revision ${position + 1} does not match its hash`);
}

export function checkLink(head: Head, commit: Commit): void {
  if (commit.previous === head.hash && commit.eventsBefore === head.events) return;
  throw new Altered(`revision ${commit.revision} does not follow from revision ${head.revision}`);
}

/** The commits after a head, each checked against its hash and against the one before it. */
export async function* commitsAfter(log: EventLog, head: Head, range: Pick<ReadRange, 'limit'> = {}) {
  for await (const events of log.read(LEDGER_STREAM, { ...range, from: head.revision })) {
    for (const event of events) {
      const commit = decodeCommit(event);
      checkLink(head, commit);
      head = headAt(commit);
      yield commit;
    }
  }
}

export function changesetsOf({ changeset, attachments = [] }: Commit): Changeset[] {
  return [...attachments, changeset];
}

function hashOf(body: Omit<Commit, 'hash'>): string {
  return createHash('sha256').update(JSON.stringify(body)).digest('hex');
}

function parse(json: string): Commit | null {
  try {
    return JSON.parse(json) as Commit | null;
  } catch {
    return null;
  }
}
