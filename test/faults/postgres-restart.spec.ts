import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { startPostgres } from '#data-folder';
import { temporaryFolder } from '../support/processes.js';
import { LOGS, Store } from '../support/store.js';
import { until } from '../support/until.js';
import { expectSound, UNLIMITED, Writes } from './soundness.js';

// One PostgreSQL of this file's own holds a store for each log, so that each restart serves for both.

let folder, postgres;
const stores = [];

beforeAll(async () => {
  folder = await temporaryFolder();
  postgres = await startPostgres(folder.path);
  const starting = LOGS.map((log) =>
    Store.start(log, { postgres: postgres.url, alwaysDouble: true, settings: UNLIMITED }),
  );
  for (const store of await Promise.all(starting)) stores.push({ store, writes: new Writes() });
  for (const { store, writes } of stores) await writes.import(store, 'atlas', 2);
});
afterAll(async () => {
  await Promise.allSettled(stores.map(({ store }) => store.stop()));
  await postgres?.stop();
  await folder.remove();
});

it.each([
  ['is shut down', 'SIGINT'],
  ['stops at once, and must recover', 'SIGQUIT'],
])('loses nothing, and goes on by itself, when PostgreSQL %s under load', async (_how, signal) => {
  const loads = stores.map(({ store, writes }) => writes.keepAdding(store, 'atlas'));
  let imports;
  try {
    await Promise.all(loads.map((load) => load.acknowledges(8)));
    imports = stores.map(({ store, writes }) => writes.import(store, 'fieldnotes', 300));
    await Promise.all(loads.map((load) => load.acknowledges(2)));
    process.kill(parseInt(await readFile(join(folder.path, 'postgres', 'postmaster.pid'), 'utf8')), signal);
    await postgres.stop();

    for (const { store } of stores) {
      for (const path of ['stats', '/health/ready']) {
        expect(await store.request('GET', path)).toMatchObject({ status: 503, body: { code: 'database-unavailable' } });
      }
      expect(await store.get('/health/live')).toEqual({ status: 'ok' });
    }
    await until(() => loads.every(({ sent }) => sent.some(({ error }) => error)));
    postgres = await startPostgres(folder.path);
    await Promise.all(loads.map((load) => load.acknowledges(8)));
  } finally {
    await Promise.all(loads.map((load) => load.stop()));
  }
  await Promise.all(imports);

  for (const { store, writes } of stores) {
    const failed = writes.all.filter(({ error }) => error);
    expect(failed.filter(({ error }) => error.status !== 503).map(({ error }) => error.message)).toEqual([]);
    for (const write of failed.slice(0, 4)) expect((await writes.send(store, write)).error).toBeUndefined();
    expect(await store.get('/health/ready')).toMatchObject({ status: 'ok' });
    await expectSound(store, writes);
  }
});
