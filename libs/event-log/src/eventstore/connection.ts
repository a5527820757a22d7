import { setMaxListeners } from 'node:events';
import { EventStoreDBClient } from '@eventstore/db-client';
import { messageOf } from '#core';
import { within } from '../patience.js';
import { badUrl } from './settings.js';

interface Channel {
  close(): void;
}

/** Protected members of the client, whose version is pinned for their sake. */
interface ClientInternals {
  getChannel(): Promise<Channel>;
  supports(): Promise<boolean>;
  handleError(): Promise<void>;
}

/** One client on one channel to one node. After a failure it is retired, never repaired. */
export class Connection {
  private readonly client: EventStoreDBClient;
  private readonly channel: Promise<Channel>;
  private readonly retirement = new AbortController();
  private users = 0;

  readonly retired = this.retirement.signal;

  constructor(connectionString: string) {
    try {
      this.client = EventStoreDBClient.connectionString(connectionString);
    } catch (error) {
      throw badUrl(messageOf(error));
    }
    const internals = this.client as unknown as ClientInternals;
    // Plain Append, not BatchAppend. The client keeps all pending batches in one table, empties it when any stream
    // fails, and then throws out of a listener at the next reply, which ends the process. This also spares us the
    // feature probe, which has no deadline and remembers a failure for good.
    internals.supports = () => Promise.resolve(false);
    // The client's own reconnection leaves a rejection unhandled when discovery fails between two failed calls.
    internals.handleError = () => Promise.resolve();
    this.channel = internals.getChannel();
    this.channel.catch(() => undefined); // Reported to each user.
    setMaxListeners(0, this.retired);
  }

  /** Waits until a node is found. The channel then stays open until `release`. */
  async acquire(deadline: number): Promise<EventStoreDBClient> {
    this.users++;
    await within(deadline, this.channel);
    return this.client;
  }

  /** Due once for each `acquire`, even one that failed. */
  release(): void {
    this.users--;
    this.closeIfUnused();
  }

  retire(): void {
    this.retirement.abort();
    this.closeIfUnused();
  }

  private closeIfUnused(): void {
    if (this.users > 0 || !this.retired.aborted) return;
    this.channel.then((channel) => channel.close()).catch(() => undefined);
  }
}
