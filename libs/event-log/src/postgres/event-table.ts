import { batched, BRIEF, codeOf, groupBy } from '#core';
import { prepared, type Database } from '#database';
import { BATCH_BYTES, BATCH_EVENTS } from '../batches.js';
import type { NewEvent, StoredEvent } from '../port.js';
import { batchIn, blocksOf, type Block } from './blocks.js';

/** Appends and reads of fewer events than this share a statement with those that wait beside them. */
const MANY_EVENTS = 200;
const SHARED = { ...BRIEF, size: 32 };

const UNIQUE_VIOLATION = '23505';

/** The lines of all blocks come as one text, since an array would have to be escaped and parsed. */
const INSERT = prepared(`
  with appends as materialized (
    select number, log.stream_to_extend(name, length) as stream
    from unnest($1::text[], $2::bigint[]) with ordinality as append (name, length, number)
  ), written as (
    insert into log.blocks (stream, position, events, bytes, lines)
    select stream, position, events, bytes, lines
    from unnest($3::integer[], $4::integer[], $5::integer[], $6::integer[], string_to_array($7, E'\\r'))
         as block (number, position, events, bytes, lines)
    join appends using (number) where stream is not null)
  select stream is not null as written from appends order by number`);

const READ = prepared(`
  select number, position, lines
  from unnest($1::text[], $2::bigint[], $3::integer[]) with ordinality as wanted (name, start, most, number),
       log.read_batch(name, start, most, $4)`);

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

/** The statements on `log.blocks`. The small changesets of concurrent edits are written together, and read together. */
export class EventTable {
  // Edits that are written together are also committed and projected together, which repays the wait several times.
  private readonly insertShared = batched((appends: Append[]) => this.insert(appends), { ...SHARED, linger: 1 });
  private readonly selectShared = batched((reads: Read[]) => this.select(reads), SHARED);

  constructor(private readonly database: Database) {}

  /** False, with nothing written, unless the stream has exactly that length. */
  async write(append: Append): Promise<boolean> {
    // Only an append to a stream that exists can break the primary key, which would fail those beside it.
    if (append.length === 0 && append.events.length < MANY_EVENTS) return this.insertShared(append);
    try {
      return (await this.insert([append])).includes(true);
    } catch (error) {
      if (codeOf(error) === UNIQUE_VIOLATION) return false;
      throw error;
    }
  }

  /** The first events of a range: as many as make a batch, and none only when there are none. */
  async read(stream: string, from: number, maxEvents = BATCH_EVENTS): Promise<StoredEvent[]> {
    const read = { stream, from, maxEvents };
    return maxEvents < MANY_EVENTS ? this.selectShared(read) : (await this.select([read])).flat();
  }

  private async insert(appends: Append[]): Promise<boolean[]> {
    const blocks = appends.flatMap(({ events, length }, index) =>
      blocksOf(events, length).map((block) => ({ number: index + 1, ...block })),
    );
    const rows = await this.database.rows<{ written: boolean }>(INSERT, [
      appends.map(({ stream }) => stream),
      appends.map(({ length }) => length),
      ...(['number', 'position', 'events', 'bytes'] as const).map((column) => blocks.map((block) => block[column])),
      blocks.map(({ lines }) => lines).join('\r'),
    ]);
    return rows.map(({ written }) => written);
  }

  private async select(reads: Read[]): Promise<StoredEvent[][]> {
    const rows = await this.database.rows<Pick<Block, 'position' | 'lines'> & { number: number }>(READ, [
      reads.map(({ stream }) => stream),
      reads.map(({ from }) => from),
      reads.map(({ maxEvents }) => maxEvents),
      BATCH_BYTES,
    ]);
    const blocks = groupBy(
      rows.sort((a, b) => a.position - b.position),
      ({ number }) => number,
    );
    return reads.map(({ from, maxEvents }, index) => batchIn(blocks.get(index + 1) ?? [], from, maxEvents));
  }
}
