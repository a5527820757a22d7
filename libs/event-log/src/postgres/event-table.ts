import { batched, BRIEF, codeOf } from '#core';
import { prepared, type Database } from '#database';
import { BATCH_BYTES, BATCH_EVENTS } from '../batches.js';
import type { NewEvent, StoredEvent } from '../port.js';

/** COPY costs four more round trips, which this many events repay. Fewer than this are few enough to share a statement. */
const MANY_EVENTS = 200;
const SHARED = { ...BRIEF, size: 32 };

const UNIQUE_VIOLATION = '23505';

const INSERT = prepared(`
  with appends as materialized (
    select number, length, log.stream_to_extend(name, length) as stream
    from unnest($1::text[], $2::bigint[]) with ordinality as append (name, length, number)
  ), written as (
    insert into log.events (stream, position, type, version, data)
    select stream, length + index, type, version, data
    from unnest($3::integer[], $4::integer[], $5::text[], $6::integer[], $7::text[])
         as event (number, index, type, version, data)
    join appends using (number) where stream is not null)
  select stream is not null as written from appends order by number`);

const STREAM_TO_EXTEND = prepared('select log.stream_to_extend($1, $2) as id');

const READ = prepared('select position, type, version, data as json from log.read_batch($1, $2, $3, $4)');

const READ_SEVERAL = prepared(`
  select number, position, type, version, data as json
  from unnest($1::text[], $2::bigint[], $3::integer[]) with ordinality as wanted (name, start, most, number),
       log.read_batch(name, start, most, $4)
  order by number, position`);

interface Append {
  stream: string;
  length: number;
  events: readonly NewEvent[];
}

interface Read {
  stream: string;
  from: number;
  maxEvents: number;
}

/** The statements on `log.events`. The small changesets of concurrent edits are written together, and read together. */
export class EventTable {
  private readonly insertShared = batched((appends: Append[]) => this.insert(appends), SHARED);
  private readonly readShared = batched((reads: Read[]) => this.readSeveral(reads), SHARED);

  constructor(private readonly database: Database) {}

  /** False, with nothing written, unless the stream has exactly that length. */
  async write(append: Append): Promise<boolean> {
    try {
      if (append.events.length >= MANY_EVENTS) return await this.copy(append);
      // Only an append to a stream that exists can break the primary key, which would fail those beside it.
      if (append.length === 0) return await this.insertShared(append);
      return (await this.insert([append])).includes(true);
    } catch (error) {
      if (codeOf(error) === UNIQUE_VIOLATION) return false;
      throw error;
    }
  }

  /** The first events of a range: as many as make a batch, and none only when there are none. */
  read(stream: string, from: number, maxEvents = BATCH_EVENTS): Promise<StoredEvent[]> {
    if (maxEvents < MANY_EVENTS) return this.readShared({ stream, from, maxEvents });
    return this.database.rows<StoredEvent>(READ, [stream, from, maxEvents, BATCH_BYTES]);
  }

  private async insert(appends: Append[]): Promise<boolean[]> {
    const all = appends.flatMap(({ events }, number) =>
      events.map((event, index) => ({ number: number + 1, index, event })),
    );
    const rows = await this.database.rows<{ written: boolean }>(INSERT, [
      appends.map(({ stream }) => stream),
      appends.map(({ length }) => length),
      all.map(({ number }) => number),
      all.map(({ index }) => index),
      all.map(({ event }) => event.type),
      all.map(({ event }) => event.version),
      all.map(({ event }) => event.json),
    ]);
    return rows.map(({ written }) => written);
  }

  private copy({ stream, length, events }: Append): Promise<boolean> {
    return this.database.transaction(async (transaction) => {
      const { id } = await transaction.one<{ id: number | null }>(STREAM_TO_EXTEND, [stream, length]);
      if (id === null) return false;
      const rows = events.map(({ type, version, json }, index) => [id, length + index, type, version, json]);
      await transaction.copy('log.events (stream, position, type, version, data)', [rows]);
      return true;
    });
  }

  private async readSeveral(reads: Read[]): Promise<StoredEvent[][]> {
    const rows = await this.database.rows<StoredEvent & { number: number }>(READ_SEVERAL, [
      reads.map(({ stream }) => stream),
      reads.map(({ from }) => from),
      reads.map(({ maxEvents }) => maxEvents),
      BATCH_BYTES,
    ]);
    const batches = reads.map((): StoredEvent[] => []);
    for (const { number, position, type, version, json } of rows) {
      batches[number - 1]?.push({ position, type, version, json });
    }
    return batches;
  }
}
