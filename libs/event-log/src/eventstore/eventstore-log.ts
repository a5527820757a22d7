import { setMaxListeners } from 'node:events';
import {
  AccessDeniedError,
  MaxAppendSizeExceededError,
  NO_STREAM,
  NotLeaderError,
  StreamDeletedError,
  WrongExpectedVersionError,
  type EventStoreDBClient,
} from '@eventstore/db-client';
import { messageOf } from '#core';
import { positionAfter, readInBatches } from '../batches.js';
import { checkLength, checkSize } from '../checks.js';
import { linkedTo, Outage, persist, rest, within, type Timings } from '../patience.js';
import {
  EventLog,
  LogUnavailable,
  MAX_APPEND_BYTES,
  StreamMoved,
  type NewEvent,
  type ReadRange,
  type StoredEvent,
} from '../port.js';
import { readBatch, subscribe, type Cursor } from './calls.js';
import { Connection } from './connection.js';
import { toEventData } from './events.js';
import { checkPrefix, parseConnectionString, type ConnectionString } from './settings.js';

const DEFAULT_TIMINGS: Timings = { deadline: 4000, patience: 7000, pause: 100 };

/** Each event is a message of its own, and a long append must not be taken for silence. */
const MILLISECONDS_PER_EVENT = 1;

export class EventStoreLog extends EventLog {
  private readonly closing = new AbortController();
  private readonly connectionString: ConnectionString;
  private readonly timings: Timings;
  private connection: Connection;
  /** Where a follower has sent us. It is tried once; after that we ask the servers that the user named. */
  private leader: string | undefined;

  constructor(
    url: string,
    private readonly prefix: string,
    timings: Partial<Timings> = {},
  ) {
    super();
    checkPrefix(prefix);
    setMaxListeners(0, this.closing.signal);
    this.timings = { ...DEFAULT_TIMINGS, ...timings };
    this.connectionString = parseConnectionString(url);
    this.connection = new Connection(this.connectionString());
  }

  async append(stream: string, expectedLength: number, events: readonly NewEvent[]): Promise<void> {
    if (events.length === 0) return checkLength(this, stream, expectedLength);
    checkSize(events);
    // Made once: the same ids with the same expectation are what makes a retry harmless.
    const proposed = events.map(toEventData);
    const expectedRevision = expectedLength === 0 ? NO_STREAM : BigInt(expectedLength - 1);
    const deadline = this.timings.deadline + events.length * MILLISECONDS_PER_EVENT;
    const written = await this.call(async (client) => {
      try {
        const options = { expectedRevision, deadline, requiresLeader: true } as const;
        await within(deadline, client.appendToStream(this.prefix + stream, proposed, options));
        return true;
      } catch (error) {
        if (error instanceof WrongExpectedVersionError) return false;
        throw error;
      }
    });
    if (!written) throw new StreamMoved(stream, expectedLength);
  }

  read(stream: string, range: ReadRange = {}): AsyncIterable<StoredEvent[]> {
    return readInBatches(range, (from, maxEvents) =>
      this.call((client) => readBatch(client, this.cursor(stream, from), maxEvents)),
    );
  }

  async *follow(stream: string, from: number, signal: AbortSignal): AsyncGenerator<StoredEvent[]> {
    while (!signal.aborted && !this.closing.signal.aborted) {
      const connection = this.connect();
      const leaving = linkedTo(signal, connection.retired);
      try {
        const client = await connection.acquire(this.timings.deadline);
        for await (const batch of subscribe(client, this.cursor(stream, from), leaving.signal)) {
          from = positionAfter(batch);
          yield batch;
        }
      } catch (error) {
        const failure = this.diagnose(error, connection);
        if (!(failure instanceof Outage)) throw failure;
      } finally {
        leaving.abort();
        connection.release();
      }
      await rest(this.timings.pause, signal);
    }
  }

  close(): Promise<void> {
    this.closing.abort();
    this.connection.retire();
    return Promise.resolve();
  }

  private call<T>(work: (client: EventStoreDBClient) => Promise<T>): Promise<T> {
    return persist(this.timings, this.closing.signal, async () => {
      const connection = this.connect();
      try {
        return await work(await connection.acquire(this.timings.deadline));
      } catch (error) {
        throw this.diagnose(error, connection);
      } finally {
        connection.release();
      }
    });
  }

  private connect(): Connection {
    if (this.connection.retired.aborted) {
      this.connection = new Connection(this.connectionString(this.leader));
      this.leader = undefined;
    }
    return this.connection;
  }

  /** Anything but a plain refusal by the server is an outage, and the next attempt gets a new connection. */
  private diagnose(error: unknown, connection: Connection): LogUnavailable | Outage {
    const refusal = refusalIn(error);
    if (refusal) return new LogUnavailable(refusal);
    if (error instanceof NotLeaderError) this.leader = `${error.leader.address}:${error.leader.port}`;
    connection.retire();
    return new Outage(messageOf(error));
  }

  private cursor(stream: string, from: number): Cursor {
    return { stream: this.prefix + stream, from, deadline: this.timings.deadline };
  }
}

function refusalIn(error: unknown): string | undefined {
  if (error instanceof AccessDeniedError) {
    return 'EventStoreDB denies access. Check the user and password in EVENTSTORE_URL, and the rights of that user.';
  }
  if (error instanceof StreamDeletedError) {
    return `the stream ${error.streamName} has been deleted from EventStoreDB. Restore it from a backup.`;
  }
  if (error instanceof MaxAppendSizeExceededError) {
    return `EventStoreDB takes appends of only ${error.maxAppendSize} bytes. Set its MaxAppendSize above ${MAX_APPEND_BYTES}.`;
  }
  return undefined;
}
