import { setTimeout as sleep } from 'node:timers/promises';
import { itInFull } from '../support/full.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });
const AS_JOB = { prefer: 'respond-async' };

/** Past the size at which a file, and then its commit, go to the background thread. */
function largeFile(stem, rows = 8000) {
  const lines = Array.from(
    { length: rows },
    (_, row) => `${stem} ${row} ${'a'.repeat(30)},kelma ${row} ${'b'.repeat(30)}`,
  );
  return ['ron,mlt', ...lines].join('\n');
}
const word = (stem, row) => `ron:${stem} ${row} ${'a'.repeat(30)}`;

function startImport(server, approver, file) {
  return server.send('POST', `approvers/${approver}/imports`, { file, query: { name: 'words.csv' }, headers: AS_JOB });
}

async function until(server, { id }, isReached) {
  for (;;) {
    const job = await server.get(`jobs/${id}`, { waitMs: 20 });
    if (isReached(job) || job.state !== 'running') return job;
  }
}

it('imports a large file while its approver is being edited, and both are readable when answered', async () => {
  await store.import('notes', [['ron:câine', 'mlt:kelb']]);
  let isImported = false;
  const importing = store.import('notes', largeFile('cuvânt'), { add: true }).finally(() => (isImported = true));
  let edits = 0;
  while (!isImported) {
    await store.add('notes', [`ron:pisică ${++edits}`, 'mlt:qattus']);
    await sleep(20);
  }
  expect((await importing).asserted.meanings).toBe(8000);
  expect(await store.texts(word('cuvânt', 7999), 'mlt')).toHaveLength(1);
  expect((await store.get('stats')).meanings).toBe(8001 + edits);
});

it('carries a refusal back whole, with its problems', async () => {
  const file = `${largeFile('vorbă')}\n"never closed`;
  const { status, body } = await store.request('POST', 'approvers/broken/imports', { file, query: { name: 'a.csv' } });
  expect(status).toBe(422);
  expect(body.problems).toMatchObject([{ severity: 'error', line: 8002 }]);
});

it('shows the progress of a large import, and cancels it with nothing changed', async () => {
  const before = await store.revision();
  const job = await startImport(store, 'unwanted', largeFile('vorbă', 40_000));
  expect(await until(store, job, ({ progress }) => progress)).toMatchObject({ state: 'running' });
  await store.send('DELETE', `jobs/${job.id}`);
  expect(await until(store, job, () => false)).toMatchObject({ state: 'cancelled', error: { code: 'cancelled' } });
  expect(await store.revision()).toBe(before);
});

itInFull(
  'accepts, withdraws, reverts and rebuilds at that size',
  async () => {
    const { proposal } = await store.import('notes', largeFile('grai'), { add: true, propose: true });
    expect((await store.post(`proposals/${proposal}/accept`, {})).asserted.meanings).toBe(8000);
    const { revision } = await store.post('approvers/notes/withdraw');
    expect(await store.texts(word('grai', 1), 'mlt')).toEqual([]);

    // Nobody waits for this one, so it is the server's own runner that hands it over.
    const reverted = await store.post(`revisions/${revision}/revert`, undefined, { wait: false });
    expect(await store.texts(word('grai', 1), 'mlt', { minRevision: reverted.revision })).toHaveLength(1);

    const rows = await store.rows();
    expect(await store.post('rebuilds')).toEqual({ revision: reverted.revision });
    expect(await store.rows()).toEqual(rows);
  },
  60_000,
);

it('fails the job of a thread that runs out of memory, and goes on serving', async () => {
  store.environment.LEXLEDGER_BACKGROUND_MEGABYTES = '16';
  const small = await store.another().finally(() => delete store.environment.LEXLEDGER_BACKGROUND_MEGABYTES);
  for (const approver of ['first', 'second']) {
    const { state, error } = await until(small, await startImport(small, approver, largeFile('zis')), () => false);
    expect({ state, code: error.code }).toEqual({ state: 'failed', code: 'background-failed' });
    expect(error.detail).toContain('LEXLEDGER_BACKGROUND_MEGABYTES');
  }
  expect(small.server.output.stderr.match(/The background thread failed/g).length).toBeGreaterThanOrEqual(2);
  expect((await small.import('first', [['ron:cal', 'mlt:żiemel']])).asserted.meanings).toBe(1);
});
