import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonl } from '../support/client.js';
import { Store } from '../support/store.js';
import { until } from '../support/until.js';
import { expectSound, Writes } from './soundness.js';

let store;
beforeAll(async () => (store = await Store.embedded()));
afterAll(() => store.stop());

const writes = new Writes();
const pidFile = () => join(store.folder.path, 'postgres', 'postmaster.pid');
const postgresIsRunning = () => existsSync(pidFile());
const isLocked = () => existsSync(join(store.folder.path, '.lexledger', 'run', 'host'));

async function importAtOnce(...approvers) {
  const importing = approvers.map(async (approver) => {
    const write = writes.plan(approver, 20);
    const file = await store.file(`${write.message}.jsonl`, jsonl(write.meanings));
    write.revision = (await store.json('import', file, '--approver', approver, '--add', '-m', write.message)).revision;
    return write.revision;
  });
  return (await Promise.all(importing)).sort();
}

it('runs commands that start at once, on a new folder and on what a killed server left, and revives its PostgreSQL', async () => {
  expect(await importAtOnce('atlas', 'atlas', 'fieldnotes')).toEqual([1, 2, 3]);
  expect(postgresIsRunning()).toBe(false);

  await store.serve();
  const load = writes.keepAdding(store, 'atlas');
  await load.acknowledges(8);
  await Promise.all([load.stop(), store.server.stop('SIGKILL')]);
  expect(isLocked()).toBe(true);
  expect(await store.sql(`select 'still running' as orphan`)).toHaveLength(1);

  await importAtOnce('atlas', 'fieldnotes');
  expect(isLocked()).toBe(false);
  expect(postgresIsRunning()).toBe(false);

  await store.serve();
  process.kill(parseInt(readFileSync(pidFile(), 'utf8')), 'SIGKILL');
  await store.server.prints(/PostgreSQL is running again/, 'stderr');
  await until(async () => (await writes.add(store, 'atlas')).revision);
  await expectSound(store, writes);
});
