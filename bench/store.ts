import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Database } from '#database';
import type { Page } from '#ledger';
import type { Translation } from '#lexicon';
import { isolatedEnvironment } from './environment.js';
import { timed } from './figures.js';

const CLI = fileURLToPath(new URL('../bin/lexledger.js', import.meta.url));
const REPORT_MEMORY = new URL('report-memory.js', import.meta.url).href;

const ENVIRONMENT = { ...isolatedEnvironment(), LEXLEDGER_REQUESTS_PER_MINUTE: '0' };

export interface Store {
  url: string;
  /** The owner's. */
  token: string;
  databaseUrl: string;
  /** From the start of `lexledger serve` until it printed its URL. */
  startSeconds: number;
  /** Runs a command as a user would, and gives its JSON. */
  run<T>(...words: string[]): Promise<T>;
}

export interface Served<T> {
  result: T;
  /** The highest peak of the server, and of any command that was run. */
  peakMegabytes: number;
}

/** The first page of a lookup, over HTTP. */
export async function translate({ url }: Store, query: Record<string, string>): Promise<Translation[]> {
  const response = await fetch(`${url}/api/v1/translations?${new URLSearchParams(query).toString()}`);
  if (!response.ok) throw new Error(await response.text());
  return ((await response.json()) as Page<Translation>).items;
}

export async function withFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'lexledger-bench-'));
  return work(folder).finally(() => rm(folder, { recursive: true, force: true }));
}

/** Refuses a PostgreSQL that would gain its speed by risking what it has acknowledged. */
export async function withDatabase<T>(url: string, work: (database: Database) => Promise<T>): Promise<T> {
  const database = await Database.connect({ url });
  try {
    const settings = `select current_setting('fsync') as fsync, current_setting('synchronous_commit') as commit`;
    assert.deepEqual(await database.one(settings), { fsync: 'on', commit: 'on' });
    return await work(database);
  } finally {
    await database.close();
  }
}

/** Serves a new store, on the embedded PostgreSQL as shipped, for the length of the work. */
export function withStore<T>(work: (store: Store) => Promise<T>): Promise<Served<T>> {
  return withFolder((folder) => serve(folder, work));
}

/** The same for the store in a folder, which outlasts the work. */
export async function serve<T>(folder: string, work: (store: Store) => Promise<T>): Promise<Served<T>> {
  const read = async (name: string) => (await readFile(join(folder, name), 'utf8')).trim();
  const env = { ...ENVIRONMENT, PEAK_MEMORY_FILE: join(folder, 'peak-memory') };
  const command = (words: string[]) => ['--import', REPORT_MEMORY, CLI, ...words, '--data', folder, '--json'];
  const run = async <R>(...words: string[]) =>
    JSON.parse((await promisify(execFile)(process.execPath, command(words), { env, maxBuffer: Infinity })).stdout) as R;

  await rm(env.PEAK_MEMORY_FILE, { force: true });
  const result = await withServer(command(['serve', '--port', '0']), env, async (url, startSeconds) => {
    const databaseUrl = `postgres://postgres:${await read('postgres.password')}@127.0.0.1:${await read('postgres.port')}/postgres`;
    const token = await read('owner.token');
    return withDatabase(databaseUrl, () => work({ url, token, databaseUrl, startSeconds, run }));
  });
  return { result, peakMegabytes: Math.max(...(await read('peak-memory')).split('\n').map(Number)) / 1024 };
}

/** Runs a Node.js program that prints `{url}` once it listens, for the length of the work. */
export async function withServer<T>(
  words: string[],
  env: NodeJS.ProcessEnv,
  work: (url: string, startSeconds: number) => Promise<T>,
): Promise<T> {
  const server = spawn(process.execPath, words, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  try {
    const { result: line, seconds } = await timed(() => createInterface(server.stdout)[Symbol.asyncIterator]().next());
    const { url } = JSON.parse(line.done ? '{}' : line.value) as { url?: string };
    assert(url, `A server did not start: ${String(line.value)}`);
    return await work(url, seconds);
  } finally {
    server.kill('SIGINT');
    await exited;
  }
}
