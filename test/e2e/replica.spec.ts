import { appendFile, cp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';
import { startPostgres } from '#data-folder';
import { query } from '../support/databases.js';
import { lexledger, temporaryFolder } from '../support/processes.js';
import { Store } from '../support/store.js';
import { until } from '../support/until.js';

const SMALL = { shared_buffers: '16MB' };
const store = new Store(undefined);
let folders, primary, standby;

const startStandby = () => startPostgres(folders[1].path, { settings: { ...SMALL, primary_conninfo: primary.url } });

async function replayed() {
  const [{ lsn }] = await query(primary.url, 'select pg_current_wal_lsn() as lsn');
  await until(async () => (await query(standby.url, 'select where pg_last_wal_replay_lsn() >= $1', [lsn])).length > 0);
}

/** Only the replica can answer during this work. It must be paused, or it would replay the lock. */
async function withPrimaryLocked(work) {
  const client = new pg.Client(primary.url);
  await client.connect();
  await client.query('begin; lock table read_model.assertions');
  return work().finally(() => client.end());
}

beforeAll(async () => {
  folders = [await temporaryFolder(), await temporaryFolder()];
  await (await startPostgres(folders[0].path, { settings: SMALL })).stop();
  await appendFile(
    join(folders[0].path, 'postgres', 'pg_hba.conf'),
    'host replication all 127.0.0.1/32 scram-sha-256\n',
  );
  await cp(folders[0].path, folders[1].path, { recursive: true, filter: (path) => !path.endsWith('.port') });
  await writeFile(join(folders[1].path, 'postgres', 'standby.signal'), '');
  primary = await startPostgres(folders[0].path, { settings: SMALL });
  standby = await startStandby();
  store.environment = {
    DATABASE_URL: primary.url,
    DATABASE_REPLICA_URL: standby.url,
    LEXLEDGER_STATEMENT_SECONDS: '2',
  };
  await store.serve();
  await store.import('notes', [['ron:câine', 'mlt:kelb']]);
  await replayed();
  await store.server.prints(/Queries go to the replica/, 'stderr');
}, 60_000);

afterAll(async () => {
  await store.stop();
  await standby?.stop();
  await primary?.stop();
  for (const folder of folders) await folder.remove();
});

it('sends lookups, searches, counts and PanLex queries to the replica', async () => {
  await query(standby.url, 'select pg_wal_replay_pause()');
  await until(async () => (await query(standby.url, `select where pg_get_wal_replay_pause_state() = 'paused'`)).length);
  await withPrimaryLocked(async () => {
    expect(await store.texts('ron:câine', 'mlt')).toEqual(['kelb']);
    expect((await store.get('search', { text: 'caine' })).items).toMatchObject([{ text: 'câine' }]);
    expect(await store.get('stats')).toMatchObject({ meanings: 1 });
    expect((await store.get('/v2/expr', { txt: 'kelb' })).result).toHaveLength(1);
  });
});

it('reads from the primary what a paused replica lacks, and from the replica what it has', async () => {
  const { revision } = await store.import('more', [['ron:câine', 'mlt:ġeru']]);
  for (const when of [{}, { minRevision: revision }, { asOf: revision }, { asOf: new Date().toISOString() }]) {
    expect(await store.texts('ron:câine', 'mlt', when)).toHaveLength(2);
  }
  expect(await withPrimaryLocked(() => store.texts('ron:câine', 'mlt', { asOf: revision - 1 }))).toEqual(['kelb']);
});

it('reads from the primary while the replica is down, and goes back to it', async () => {
  await standby.stop();
  expect(await store.texts('ron:câine', 'mlt', { asOf: 1 })).toEqual(['kelb']);
  expect(await store.texts('ron:câine', 'mlt')).toHaveLength(2);
  standby = await startStandby();
  await store.server.prints(/go to the replica[^]*go to the primary[^]*go to the replica/, 'stderr');
  expect(await store.texts('ron:câine', 'mlt')).toHaveLength(2);
});

it('refuses a replica of another store', async () => {
  const env = { DATABASE_URL: primary.url, DATABASE_REPLICA_URL: process.env.TEST_DATABASE_URL };
  const folder = await temporaryFolder();
  const { status, stderr } = await lexledger(['stats', '--data', folder.path], { env }).finally(folder.remove);
  expect(status).toBe(1);
  expect(stderr).toContain('DATABASE_REPLICA_URL names another store');
});
