import { setMaxListeners } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import { codeOf, collect, messageOf } from '#core';
import { Database, isOutage } from '#database';
import { isFull, positionAfter, readInBatches } from '../batches.js';
import { checkLength, checkSize } from '../checks.js';
import { linkedTo, Outage, persist, rest, within, type Timings } from '../patience.js';
import { EventLog, StreamMoved, type NewEvent, type ReadRange, type StoredEvent } from '../port.js';
import { EventTable } from './event-table.js';
import { CreateLog } from './migrations.js';

const DEFAULT_TIMINGS: Timings = { deadline: 10_000, patience: 10_000, pause: 100 };

/** The log as an append-only table. Its pool is its own, so a transaction that reads the log never starves it. */
export class PostgresLog extends EventLog {
  private readonly closing = new AbortController();
  private readonly table: EventTable;

  private constructor(
    private readonly database: Database,
    private readonly timings: Timings,
  ) {
    super();
    this.table = new EventTable(database);
    setMaxListeners(0, this.closing.signal);
  }

  static async open(url: string, timings: Partial<Timings> = {}): Promise<PostgresLog> {
    const database = await Database.connect({ url, schema: 'log', connections: 6, genericPlans: true });
    try {
      await database.migrate('log', [CreateLog]);
    } catch (error) {
      await database.close();
      throw error;
    }
    return new PostgresLog(database, { ...DEFAULT_TIMINGS, ...timings });
  }

  async append(stream: string, expectedLength: number, events: readonly NewEvent[]): Promise<void> {
    if (events.length === 0) return checkLength(this, stream, expectedLength);
    checkSize(events);
    await persist(this.timings, this.closing.signal, async (isRetry) => {
      if (await this.attempt(this.table.write({ stream, length: expectedLength, events }))) return;
      // The rival may be our own earlier attempt, whose reply was lost.
      if (isRetry && (await this.holds(stream, expectedLength, events))) return;
      throw new StreamMoved(stream, expectedLength);
    });
  }

  read(stream: string, range: ReadRange = {}): AsyncIterable<StoredEvent[]> {
    return readInBatches(range, (from, maxEvents) =>
      persist(this.timings, this.closing.signal, () => this.attempt(this.table.read(stream, from, maxEvents))),
    );
  }

  async *follow(stream: string, from: number, signal: AbortSignal): AsyncGenerator<StoredEvent[]> {
    const ending = linkedTo(signal, this.closing.signal);
    const ended = () => ending.signal.aborted;
    try {
      while (!ended()) {
        const batch = (await this.attempt(this.table.read(stream, from)).catch(unlessOutage)) ?? [];
        if (batch.length > 0 && !ended()) {
          from = positionAfter(batch);
          yield batch;
        }
        if (!isFull(batch)) await rest(this.timings.pause, ending.signal);
      }
    } finally {
      ending.abort();
    }
  }

  async close(): Promise<void> {
    if (this.closing.signal.aborted) return;
    this.closing.abort();
    await within(this.timings.deadline, this.database.close()).catch(unlessOutage);
  }

  private async holds(stream: string, from: number, events: readonly NewEvent[]): Promise<boolean> {
    const batches = readInBatches({ from, limit: events.length }, (start, maxEvents) =>
      this.attempt(this.table.read(stream, start, maxEvents)),
    );
    const stored = (await collect(batches)).flat();
    return events.every(({ type, version, json }, index) =>
      isDeepStrictEqual({ ...stored[index] }, { position: from + index, type, version, json }),
    );
  }

  private async attempt<T>(work: Promise<T>): Promise<T> {
    try {
      return await within(this.timings.deadline, work);
    } catch (error) {
      // A full disk will not have room within our patience, and deserves its own message.
      if (codeOf(error) === '53100') throw error;
      throw isOutage(error) || this.closing.signal.aborted ? new Outage(messageOf(error)) : error;
    }
  }
}

function unlessOutage(error: unknown): undefined {
  if (!(error instanceof Outage)) throw error;
}
