import { createHash } from 'node:crypto';
import { collect, readAhead } from '#core';
import type { EventLog, NewEvent, StoredEvent } from '#event-log';

/** Names the events of one action, and pins down every byte of them. */
export interface Changeset {
  id: string;
  events: number;
  digest: string;
}

export function streamOf({ id }: Pick<Changeset, 'id'>): string {
  return `changeset-${id}`;
}

/** An event as a line of text, for digests and for backups. */
export function lineOf({ type, version, json }: NewEvent): string {
  return `${type} ${version} ${json}\n`;
}

/** SHA-256 of the lines of a changeset's events. */
export class Digest {
  private readonly hash = createHash('sha256');

  add(events: readonly NewEvent[]): void {
    let lines = '';
    for (const event of events) lines += lineOf(event);
    this.hash.update(lines);
  }

  hex(): string {
    return this.hash.digest('hex');
  }
}

/** What the log holds is not what was committed. */
export class Altered extends Error {}

/** Reads a whole changeset, and throws Altered at its end if it is not the one that was committed. */
export async function* readChangeset(log: EventLog, changeset: Changeset): AsyncGenerator<StoredEvent[]> {
  const digest = new Digest();
  let count = 0;
  for await (const events of readAhead(log.read(streamOf(changeset), { limit: changeset.events }))) {
    digest.add(events);
    count += events.length;
    yield events;
  }
  if (count !== changeset.events) {
    throw new Altered(`${streamOf(changeset)} holds ${count} events where ${changeset.events} were committed`);
  }
  if (digest.hex() !== changeset.digest) {
    throw new Altered(`the events of ${streamOf(changeset)} do not match their digest`);
  }
}

/** Throws Altered unless the stream holds exactly the changeset, and nothing after it. */
export async function checkChangeset(log: EventLog, changeset: Changeset): Promise<void> {
  const events = readChangeset(log, changeset);
  while (!(await events.next()).done);
  const added = await collect(log.read(streamOf(changeset), { from: changeset.events, limit: 1 }));
  if (added.length > 0) throw new Altered(`${streamOf(changeset)} has gained events since its commit`);
}
