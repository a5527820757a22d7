import { randomUUID } from 'node:crypto';
import { MAX_APPEND_BYTES, sizeOf, type EventLog, type NewEvent } from '#event-log';
import { Digest, streamOf, type Changeset } from './changeset.js';

/** Writes a changeset of any size to its own stream, one append on the way while the next is being filled. */
export class ChangesetWriter {
  private readonly digest = new Digest();
  private waiting: NewEvent[] = [];
  private waitingBytes = 0;
  private sent = 0;
  private appending = Promise.resolve();

  constructor(
    private readonly log: Pick<EventLog, 'append'>,
    private readonly id: string = randomUUID(),
  ) {}

  async write(events: readonly NewEvent[]): Promise<void> {
    for (const event of events) {
      const bytes = sizeOf(event);
      if (this.waitingBytes + bytes > MAX_APPEND_BYTES) await this.send();
      this.waiting.push(event);
      this.waitingBytes += bytes;
    }
  }

  async finish(): Promise<Changeset> {
    await this.send();
    await this.appending;
    return { id: this.id, events: this.sent, digest: this.digest.hex() };
  }

  private async send(): Promise<void> {
    const events = this.waiting;
    if (events.length === 0) return;
    this.waiting = [];
    this.waitingBytes = 0;
    this.digest.add(events);
    await this.appending;
    this.appending = this.log.append(streamOf({ id: this.id }), this.sent, events);
    this.appending.catch(() => undefined); // Thrown by the next send, or by finish.
    this.sent += events.length;
  }
}
