import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// Tests kill the processes that use this server, and never the machine. Those that crash PostgreSQL start their own.
const SETTINGS = {
  max_connections: 300,
  shared_buffers: '128MB',
  fsync: 'off',
  full_page_writes: 'off',
  wal_level: 'minimal',
  max_wal_senders: 0,
};

/** Starts one PostgreSQL for the whole run, unless TEST_DATABASE_URL names a server. */
export default async function setUp() {
  if (process.env.TEST_DATABASE_URL) return;
  const { startPostgres } = await import('#data-folder');
  const folder = await mkdtemp(join(tmpdir(), 'lexledger-test-'));
  const removeFolder = () => rm(folder, { recursive: true, force: true });
  const starting = startPostgres(folder, { settings: SETTINGS });
  globalThis.stopTestDatabase = () => starting.then((postgres) => postgres.stop()).finally(removeFolder);

  // Jest skips its teardown on a signal, and PostgreSQL, in a process group of its own, does not get the signal.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, () => globalThis.stopTestDatabase().finally(() => process.kill(process.pid, signal)));
  }

  try {
    process.env.TEST_DATABASE_URL = (await starting).url;
  } catch (error) {
    await removeFolder();
    throw error;
  }
}
