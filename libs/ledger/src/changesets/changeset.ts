import { createHash } from 'node:crypto';
import { readAhead } from '#core';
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

/** SHA-256 of one line for each event: its type, version and JSON, with a space between them. */
export class Digest {
  private readonly hash = createHash('sha256');

  add(events: readonly NewEvent[]): void {
    let lines = '';
    for (const { type, version, json } of events) lines += `${type} ${version} ${json}\n`;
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
