import { LogUnavailable, openEventLog, StreamMoved } from '#event-log';
import { createDatabase, query } from '../support/databases.js';
import { follower, numbered, readAll, stored } from './support.js';
import { startProxy } from '../support/tcp-proxy.js';

let database, direct, proxy, log, stream;
let streams = 0;

beforeAll(async () => {
  database = await createDatabase();
  direct = await openEventLog({ databaseUrl: database.url });
});
afterAll(async () => {
  await direct.close();
  await database.drop();
});
beforeEach(async () => {
  stream = `changeset-${++streams}`;
  proxy = await startProxy(database.url);
});
afterEach(async () => {
  await proxy.stop();
  await log?.close();
});

async function open(timings) {
  log = await openEventLog({ databaseUrl: proxy.url, timings: { pause: 10, ...timings } });
}

describe.each([
  ['a few events', 2],
  ['many events', 300],
])('an append of %s', (_size, count) => {
  const events = numbered(count, 'câine');

  it.each([
    ['reply is lost', () => proxy.loseReplyTo('câine')],
    ['reply never comes', () => proxy.loseReplyTo('câine', { silently: true })],
    ['events are lost on the way', () => proxy.loseRequest('câine')],
  ])('is written once when its %s', async (_fault, inject) => {
    await open({ deadline: 400 });
    for (const length of [0, count]) {
      inject();
      await log.append(stream, length, events);
      expect(proxy.hasStruck()).toBe(true);
    }
    expect(await readAll(direct, stream)).toEqual(stored([...events, ...events]));
  });

  it.each([
    ['other events', numbered(count, 'pisică')],
    ['only the first of the same events', events.slice(0, 1)],
  ])('reports a rival who wrote %s during the outage', async (_what, rivals) => {
    await open();
    proxy.loseRequest(stream, () => direct.append(stream, 0, rivals));
    await expect(log.append(stream, 0, events)).rejects.toThrow(StreamMoved);
    expect(await readAll(direct, stream)).toEqual(stored(rivals));
  });
});

it('gives up on an outage that lasts, and works again after it', async () => {
  await open({ patience: 100 });
  proxy.down();
  await expect(log.append(stream, 0, numbered(1))).rejects.toThrow(LogUnavailable);
  await expect(readAll(log, stream)).rejects.toThrow(LogUnavailable);
  proxy.up();
  await log.append(stream, 0, numbered(1));
  expect(await readAll(log, stream)).toHaveLength(1);
});

it('follows through an outage that outlasts its patience', async () => {
  await open({ patience: 100 });
  const events = numbered(3);
  const following = follower(log, stream);
  await direct.append(stream, 0, events.slice(0, 1));
  await following.reaches(1);
  proxy.down();
  await direct.append(stream, 1, events.slice(1));
  await expect(readAll(log, stream)).rejects.toThrow(LogUnavailable);
  proxy.up();
  await following.reaches(3);
  expect(await following.stop()).toEqual(stored(events));
});

it.each([
  "update log.blocks set lines = '{}'",
  'delete from log.blocks',
  'truncate log.blocks',
  "update log.streams set name = name || '-renamed'",
  'delete from log.streams',
  'truncate log.streams',
])('refuses: %s', async (statement) => {
  await direct.append(stream, 0, numbered(1));
  await expect(query(database.url, statement)).rejects.toThrow('The event log is append-only');
  expect(await readAll(direct, stream)).toEqual(stored(numbered(1)));
});
