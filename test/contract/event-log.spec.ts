import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { collect } from '#core';
import { AppendTooLarge, LogUnavailable, MAX_APPEND_BYTES, openEventLog, sizeOf, StreamMoved } from '#event-log';
import { createDatabase } from '../support/databases.js';
import { startEventStoreDouble } from '../support/eventstore-double/index.js';
import { event, follower, numbered, readAll, stored } from './support.js';

async function postgres() {
  const database = await createDatabase();
  return { options: { databaseUrl: database.url }, stop: database.drop };
}

async function eventStore() {
  const double = process.env.EVENTSTORE_URL ? undefined : await startEventStoreDouble();
  const options = { eventStoreUrl: double?.url ?? process.env.EVENTSTORE_URL, streamPrefix: `test-${randomUUID()}-` };
  return { options, stop: async () => double?.stop() };
}

describe.each([
  ['PostgreSQL', postgres],
  [process.env.EVENTSTORE_URL ? 'the EventStoreDB at EVENTSTORE_URL' : "EventStoreDB's gRPC double", eventStore],
])('the event log on %s', (_name, start) => {
  let backend, log, rival, stream;

  beforeAll(async () => {
    backend = await start();
    [log, rival] = await Promise.all([openEventLog(backend.options), openEventLog(backend.options)]);
  });
  afterAll(async () => {
    await Promise.all([log.close(), rival.close()]);
    await backend.stop();
  });
  beforeEach(() => {
    stream = `changeset-${randomUUID()}`;
  });

  describe.each([2, 300])('with appends of %i events', (count) => {
    it('numbers events from 0, and shows them at once to another reader', async () => {
      const [first, second] = [numbered(count, 'câine'), numbered(count, 'pisică')];
      await log.append(stream, 0, first);
      await rival.append(stream, count, second);
      expect(await readAll(log, stream)).toEqual(stored([...first, ...second]));
    });

    it('refuses an expected length that is too low or too high, and writes nothing', async () => {
      await expect(log.append(stream, 1, numbered(count))).rejects.toThrow(StreamMoved);
      await log.append(stream, 0, numbered(3));
      for (const wrong of [0, 1, 2, 4, 1000]) {
        await expect(log.append(stream, wrong, numbered(count))).rejects.toThrow(StreamMoved);
      }
      expect(await readAll(log, stream)).toEqual(stored(numbered(3)));
    });

    it('does not take a second append of the same events for a retry', async () => {
      await log.append(stream, 0, numbered(count));
      await expect(log.append(stream, 0, numbered(count))).rejects.toThrow(StreamMoved);
    });

    it('lets exactly one of several racing writers win, on a new stream and on an old one', async () => {
      for (const length of [0, count]) {
        const drafts = ['unu', 'doi', 'trei', 'patru'].map((word) => numbered(count, word));
        const results = await Promise.allSettled(
          drafts.map((draft, index) => (index % 2 ? log : rival).append(stream, length, draft)),
        );
        const winner = results.findIndex(({ status }) => status === 'fulfilled');
        expect(results.filter(({ reason }) => reason instanceof StreamMoved)).toHaveLength(3);
        expect(await readAll(log, stream, { from: length })).toEqual(stored(drafts[winner], length));
      }
    });

    it('gives back any JSON text unchanged', async () => {
      const awkward = ['\\N', '\\.', 'NULL', '{"a",b}', '\t\r\n', '\0', '\ud800', '\u2028', "'; --", 'a\u0302', '𐌰'];
      const values = [
        { z: 1e21, 2: 0.1, a: null, ['__proto__']: awkward },
        ...fc.sample(fc.dictionary(fc.string(), fc.jsonValue({ stringUnit: 'binary' })), { numRuns: count, seed: 1 }),
      ];
      const events = values.map((value, index) => ({ type: 'Noted', version: index + 1, json: JSON.stringify(value) }));
      await log.append(stream, 0, events);
      expect(await readAll(log, stream)).toEqual(stored(events));
    });
  });

  it('reads a missing stream as empty, whatever other streams hold', async () => {
    await log.append(`${stream}-other`, 0, numbered(1));
    expect(await collect(log.read(stream))).toEqual([]);
  });

  it('reads a range', async () => {
    await log.append(stream, 0, numbered(5));
    const positions = async (range) => (await readAll(log, stream, range)).map(({ position }) => position);
    expect(await positions({ from: 3 })).toEqual([3, 4]);
    expect(await positions({ from: 1, limit: 2 })).toEqual([1, 2]);
    expect(await positions({ from: 4, limit: 9 })).toEqual([4]);
    expect(await positions({ limit: 0 })).toEqual([]);
    expect(await positions({ from: 5 })).toEqual([]);
    expect(await positions({ from: 2 ** 40 })).toEqual([]);
  });

  it('only checks the length when there is nothing to append', async () => {
    await log.append(stream, 0, []);
    await expect(log.append(stream, 1, [])).rejects.toThrow(StreamMoved);
    await log.append(stream, 0, numbered(2));
    await log.append(stream, 2, []);
    for (const wrong of [0, 1, 3]) await expect(log.append(stream, wrong, [])).rejects.toThrow(StreamMoved);
  });

  it('takes an append of exactly the limit, and refuses one byte more', async () => {
    const room = MAX_APPEND_BYTES - sizeOf(event('ă'));
    await expect(log.append(stream, 0, [event(`ă${'a'.repeat(room + 1)}`)])).rejects.toThrow(AppendTooLarge);
    await log.append(stream, 0, [event(`ă${'a'.repeat(room)}`)]);
    expect((await readAll(log, stream)).map(sizeOf)).toEqual([MAX_APPEND_BYTES]);
  });

  it('bounds a batch in events', async () => {
    await log.append(stream, 0, numbered(5200));
    const batches = await collect(log.read(stream, { limit: 5100 }));
    expect(batches.map(({ length }) => length)).toEqual([5000, 100]);
    expect(batches.flat()).toEqual(stored(numbered(5100)));
  });

  it('bounds a batch in bytes', async () => {
    for (let length = 0; length < 5; length++) await log.append(stream, length, [event('ă'.repeat(450_000))]);
    const batches = await collect(log.read(stream));
    expect(batches.map((batch) => batch.map(({ position }) => position))).toEqual([
      [0, 1, 2],
      [3, 4],
    ]);
  });

  it.each([0, 1, 3, 4])('follows from position %i through old events and new ones', async (from) => {
    const events = numbered(6);
    await log.append(stream, 0, events.slice(0, 3));
    const following = follower(log, stream, from);
    await log.append(stream, 3, events.slice(3, 5));
    await following.reaches(5 - from);
    await rival.append(stream, 5, events.slice(5));
    await following.reaches(6 - from);
    expect(await following.stop()).toEqual(stored(events).slice(from));
  });

  it('follows a stream that does not exist yet', async () => {
    const following = follower(log, stream);
    await readAll(log, stream);
    await rival.append(stream, 0, numbered(2));
    await following.reaches(2);
    expect(await following.stop()).toEqual(stored(numbered(2)));
  });

  it('gives nothing to a follower whose signal has aborted', async () => {
    await log.append(stream, 0, numbered(2));
    expect(await collect(log.follow(stream, 0, AbortSignal.abort()))).toEqual([]);
  });

  it('ends its followers and refuses calls once it is closed', async () => {
    const closing = await openEventLog(backend.options);
    const following = follower(closing, stream);
    await closing.append(stream, 0, numbered(1));
    await following.reaches(1);
    await closing.close();
    expect(await following.done).toHaveLength(1);
    await expect(closing.append(stream, 1, numbered(1))).rejects.toThrow(LogUnavailable);
  });
});
