import { codeOf } from '#core';
import { prepared, type Database } from '#database';
import { BATCH_BYTES, BATCH_EVENTS } from '../batches.js';
import type { NewEvent, StoredEvent } from '../port.js';

/** COPY costs four more round trips, which this many events repay. */
const FEWEST_TO_COPY = 200;

const UNIQUE_VIOLATION = '23505';

const INSERT = prepared(`
  insert into log.events (stream, position, type, version, data)
  select stream, $2::bigint + number - 1, type, version, data
  from log.stream_to_extend($1, $2) as stream,
       unnest($3::text[], $4::integer[], $5::text[]) with ordinality as event (type, version, data, number)
  where stream is not null`);

const STREAM_TO_EXTEND = prepared('select log.stream_to_extend($1, $2) as id');

const READ_BATCH = prepared('select position, type, version, data as json from log.read_batch($1, $2, $3, $4)');

type Write = (database: Database, stream: string, length: number, events: readonly NewEvent[]) => Promise<boolean>;

/** False, with nothing written, unless the stream has exactly that length. */
export const writeEvents: Write = async (database, stream, length, events) => {
  try {
    return await (events.length < FEWEST_TO_COPY ? insert : copy)(database, stream, length, events);
  } catch (error) {
    if (codeOf(error) === UNIQUE_VIOLATION) return false;
    throw error;
  }
};

const insert: Write = async (database, stream, length, events) => {
  const columns = [
    events.map(({ type }) => type),
    events.map(({ version }) => version),
    events.map(({ json }) => json),
  ];
  return (await database.run(INSERT, [stream, length, ...columns])) > 0;
};

const copy: Write = (database, stream, length, events) =>
  database.transaction(async (transaction) => {
    const { id } = await transaction.one<{ id: number | null }>(STREAM_TO_EXTEND, [stream, length]);
    if (id === null) return false;
    const rows = events.map(({ type, version, json }, index) => [id, length + index, type, version, json]);
    await transaction.copy('log.events (stream, position, type, version, data)', [rows]);
    return true;
  });

/** The first events of a range: as many as make a batch, and none only when there are none. */
export function readBatch(database: Database, stream: string, from: number, maxEvents = BATCH_EVENTS) {
  return database.rows<StoredEvent>(READ_BATCH, [stream, from, maxEvents, BATCH_BYTES]);
}
