import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Page } from '#ledger';
import type { Translation } from '#lexicon';

const CLI = fileURLToPath(new URL('../apps/cli/src/main.js', import.meta.url));
const REPORT_MEMORY = new URL('report-memory.js', import.meta.url).href;

/** A benchmark must never write to the store that the environment points at. */
const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(DATABASE_URL$|EVENTSTORE_|LEXLEDGER_)/.test(name)),
);

export interface Store {
  url: string;
  /** Runs a command as a user would, and gives its JSON. */
  run<T>(...words: string[]): Promise<T>;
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

/** Serves a new store, on the embedded PostgreSQL as shipped, for the length of the work. */
export function withStore<T>(work: (store: Store) => Promise<T>): Promise<{ result: T; peakMegabytes: number }> {
  return withFolder(async (folder) => {
    const common = ['--data', folder, '--json'];
    const server = spawn(process.execPath, ['--import', REPORT_MEMORY, CLI, 'serve', '--port', '0', ...common], {
      env: ENVIRONMENT,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const exited = once(server, 'exit');
    const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
    const run = async <R>(...words: string[]) => {
      const options = { env: ENVIRONMENT, maxBuffer: Infinity };
      return JSON.parse((await promisify(execFile)(process.execPath, [CLI, ...words, ...common], options)).stdout) as R;
    };
    let result: T;
    try {
      const { url } = JSON.parse(String((await lines.next()).value)) as { url: string };
      result = await work({ url, run });
    } finally {
      server.kill('SIGINT');
      await exited;
    }
    return { result, peakMegabytes: Number((await lines.next()).value) / 1024 };
  });
}
