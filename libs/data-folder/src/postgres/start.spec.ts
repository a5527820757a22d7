import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdir, mkdtemp, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { query } from '../../../../test/support/databases.js';
import { startPostgres } from './start.js';

let root, made, folder;
const servers = [];

async function start(path = folder, options = {}) {
  const server = await startPostgres(path, options);
  servers.push(server);
  return server;
}

const words = async ({ url }) => (await query(url, 'select text from words')).map(({ text }) => text);

beforeAll(async () => {
  root = await mkdtemp(join(tmpdir(), 'lexledger-'));
  made = join(root, 'made');
  const server = await start(made);
  await query(server.url, `create table words as select 'câine' as text`);
  await server.stop();
});
// For root the copy also has the wrong owner, as a folder restored from an archive has.
beforeEach(() => {
  folder = join(root, 'a store');
  execFileSync('cp', ['-R', made, folder]);
});
afterEach(async () => {
  for (const server of servers.splice(0)) await server.stop();
  await rm(folder, { recursive: true });
});
afterAll(() => rm(root, { recursive: true }));

it('is durable, listens on loopback alone, and takes further settings', async () => {
  const { url } = await start(folder, { settings: { max_connections: 33 } });
  const settings = await query(url, 'select name, setting from pg_settings');
  expect(Object.fromEntries(settings.map(({ name, setting }) => [name, setting]))).toMatchObject({
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    server_encoding: 'UTF8',
    fsync: 'on',
    synchronous_commit: 'on',
    max_connections: '33',
  });
});

it('finds trigrams in Cyrillic', async () => {
  const { url } = await start();
  await query(url, 'create extension pg_trgm');
  expect(await query(url, `select cardinality(show_trgm('мир')) as count`)).toEqual([{ count: 4 }]);
});

it('lets in only its own password, and sets a new one when the file is lost', async () => {
  const file = join(folder, 'postgres.password');
  const old = (await readFile(file, 'utf8')).trim();
  await rm(file);
  const server = await start();
  expect(await words(server)).toEqual(['câine']);
  expect((await stat(file)).mode & 0o777).toBe(0o600);
  const withOld = server.url.replace(new URL(server.url).password, old);
  await expect(query(withOld, 'select')).rejects.toMatchObject({ code: '28P01' });
});

it('keeps its port while that is free, and moves when it is not', async () => {
  const first = await start();
  await first.stop();
  const second = await start();
  await second.stop();
  expect(second.url).toBe(first.url);

  const squatter = createServer().listen(Number(new URL(first.url).port), '127.0.0.1');
  await once(squatter, 'listening');
  const third = await start().finally(() => squatter.close());
  expect(third.url).not.toBe(first.url);
  expect(await words(third)).toEqual(['câine']);
});

it('leaves alone a process that has inherited the ID of its server', async () => {
  const other = await start(made);
  await cp(join(made, 'postgres', 'postmaster.pid'), join(folder, 'postgres', 'postmaster.pid'));
  expect(await words(await start())).toEqual(['câine']);
  expect(await words(other)).toEqual(['câine']);
});

it('starts afresh after an interrupted initdb', async () => {
  await rm(join(folder, 'postgres'), { recursive: true });
  await mkdir(join(folder, '.postgres-unfinished-1', 'base'), { recursive: true });
  const { url } = await start();
  expect(await query(url, `select to_regclass('words') as words`)).toEqual([{ words: null }]);
  expect(await readdir(folder)).not.toContain('.postgres-unfinished-1');
});

it('refuses a cluster of another major version', async () => {
  await writeFile(join(folder, 'postgres', 'PG_VERSION'), '12\n');
  await expect(start()).rejects.toMatchObject({
    code: 'postgres-other-version',
    message: expect.stringContaining('PostgreSQL 12'),
  });
});

it('refuses to replace files that are not a cluster', async () => {
  await rm(join(folder, 'postgres', 'PG_VERSION'));
  await expect(start()).rejects.toMatchObject({ code: 'postgres-folder-foreign' });
  expect(await readdir(join(folder, 'postgres'))).toContain('base');
});

it('passes on why the server would not start', async () => {
  await expect(start(folder, { settings: { max_connections: 'plenty' } })).rejects.toMatchObject({
    code: 'postgres-failed',
    message: expect.stringContaining('"plenty"'),
  });
});
