import {
  START,
  StreamNotFoundError,
  type EventStoreDBClient,
  type ResolvedEvent,
  type StreamSubscription,
} from '@eventstore/db-client';
import { BATCH_BYTES, BATCH_EVENTS } from '../batches.js';
import { Outage } from '../patience.js';
import type { StoredEvent } from '../port.js';
import { toStoredEvent } from './events.js';

/** A follower may lag behind an append that was acknowledged. */
const requiresLeader = true;

export interface Cursor {
  stream: string;
  from: number;
  /** The client enforces none on reads or subscriptions. */
  deadline: number;
}

/** One batch, read to its end. The deadline is for silence, and starts again with each event. */
export async function readBatch(client: EventStoreDBClient, { stream, from, deadline }: Cursor, maxCount: number) {
  const call = client.readStream(stream, { fromRevision: BigInt(from), maxCount, requiresLeader });
  const timer = setTimeout(() => call.destroy(silence(deadline)), deadline);
  const batch: StoredEvent[] = [];
  let bytes = 0;
  call.on('error', ignore); // One may come after the loop has ended.
  try {
    for await (const { event } of call) {
      timer.refresh();
      if (!event) continue;
      const stored = toStoredEvent(event);
      batch.push(stored);
      bytes += Buffer.byteLength(stored.json);
      if (bytes >= BATCH_BYTES) break;
    }
  } catch (error) {
    if (!(error instanceof StreamNotFoundError)) throw error;
  } finally {
    clearTimeout(timer);
    call.cancel().catch(ignore); // Leaving the loop does not end the call on the server.
  }
  return batch;
}

/** One subscription, until it fails, the server ends it, or the signal aborts. The deadline is for its confirmation. */
export async function* subscribe(client: EventStoreDBClient, { stream, from, deadline }: Cursor, signal: AbortSignal) {
  // Unlike a read, a subscription starts after the revision that it is given.
  const call = client.subscribeToStream(stream, { fromRevision: from > 0 ? BigInt(from - 1) : START, requiresLeader });
  const timer = setTimeout(() => call.destroy(silence(deadline)), deadline);
  const leave = () => {
    clearTimeout(timer);
    call.unsubscribe().catch(ignore);
    call.destroy();
  };
  call.on('error', ignore).once('confirmation', () => clearTimeout(timer));
  signal.addEventListener('abort', leave);
  try {
    signal.throwIfAborted();
    for await (const first of call) {
      const batch = withBuffered(first, call);
      if (batch.length > 0) yield batch;
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    signal.removeEventListener('abort', leave);
    leave();
  }
}

function withBuffered(first: ResolvedEvent, call: StreamSubscription): StoredEvent[] {
  const batch: StoredEvent[] = [];
  for (let next: ResolvedEvent | null = first; next;) {
    if (next.event) batch.push(toStoredEvent(next.event));
    next = batch.length < BATCH_EVENTS ? (call.read() as ResolvedEvent | null) : null;
  }
  return batch;
}

function silence(deadline: number): Outage {
  return new Outage(`no answer within ${deadline} ms`);
}

function ignore(): void {}
