import fc from 'fast-check';
import { setTimeout as sleep } from 'node:timers/promises';
import { CLI, start } from '../support/processes.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });

/** Each denotation as `meaning ID:its own ID`, by its text. */
async function ids(approver) {
  const meanings = await store.all('meanings', { approver });
  return Object.fromEntries(
    meanings.flatMap(({ id, denotations }) => denotations.map((each) => [each.text, `${id}:${each.id}`])),
  );
}
const meaningOf = (id) => id.split(':')[0];

it('follows an identifier, whatever else changes', async () => {
  await store.import('numbered', 'identifier,eng,ron\n1,bank,mal\n2,bank,bancă\n');
  const before = await ids('numbered');
  await store.import('numbered', 'identifier,eng,ron\n1,shore,țărm\n2,bank,bancă\n');
  const after = await ids('numbered');
  expect([meaningOf(after.țărm), after.bancă]).toEqual([meaningOf(before.mal), before.bancă]);
});

it('follows content where there is no identifier, so that unchanged words keep their IDs and blame', async () => {
  const { revision } = await store.import('plain', 'eng,ron,mlt\nbat,liliac,farfett il-lejl\nbat,bâtă,lasta\n');
  const before = await ids('plain');
  await store.import('plain', 'eng,ron,mlt\nbat,bâtă,mazza\nbat,liliac,farfett\n');
  expect(await ids('plain')).toMatchObject({ liliac: before.liliac, bâtă: before.bâtă });
  expect(
    (await store.all('blame', { text: 'bâtă', variety: 'ron' })).find(({ text }) => text === 'bâtă'),
  ).toMatchObject({ revision });
});

it('follows content through a renumbering, but does not join homonyms on their spelling', async () => {
  await store.import('renumbered', 'identifier,eng,ron\n1,seal,focă\n2,mole,cârtiță\n');
  const before = await ids('renumbered');
  await store.import('renumbered', 'identifier,eng,ron\n8,seal,sigiliu\n9,mole,cârtiță\n', { force: true });
  const after = await ids('renumbered');
  expect(after.cârtiță).toBe(before.cârtiță);
  expect(meaningOf(after.sigiliu)).not.toBe(meaningOf(before.focă));
});

it('makes the approver say what the file says, and records nothing when the file is only reordered', async () => {
  const row = fc.tuple(
    fc.constantFrom('', '', 'a', 'b', 'c'),
    ...Array(2).fill(fc.constantFrom('x', 'y', '🐕', 'ｘ', 'x|y', 'x y')),
  );
  const file = (rows) => `identifier,art-000,qaa-000\n${rows.join('\n')}\n`;
  for (const [n, rows] of fc
    .sample(fc.array(row, { minLength: 1, maxLength: 8 }), { seed: 4, numRuns: 25 })
    .entries()) {
    await store.import('refreshed', file(rows), { force: true });
    await store.import(`fresh ${n}`, file(rows));
    expect(await store.export('refreshed')).toBe(await store.export(`fresh ${n}`));
    expect(await store.import('refreshed', file(rows.toReversed()))).toMatchObject({ revision: null });
  }
});

it('previews with --dry-run, only adds with --add, and wants --force to retract more than half', async () => {
  await store.import('guarded', 'identifier,eng,ron\n1,one,unu\n2,two,doi\n3,three,trei\n');
  const file = await store.file('short.csv', 'identifier,eng,mlt\n1,one,wieħed\n');
  const run = (...flags) => store.cli('import', file, '--approver', 'guarded', '--json', ...flags);
  const revision = await store.revision();

  expect(await run()).toMatchObject({ status: 1, json: { code: 'refresh-too-destructive' } });
  expect((await run('--dry-run')).json).toMatchObject({
    revision: null,
    retracted: { meanings: 2, denotations: 5 },
    problems: [{ code: 'refresh-too-destructive', severity: 'warning' }],
    preview: [{}, {}, { asserted: [{ text: 'wieħed' }], retracted: [{ text: 'unu' }] }],
  });
  expect(await store.json('import', file, '--approver', 'unborn', '--dry-run')).toMatchObject({
    asserted: { meanings: 1 },
  });
  expect(await store.revision()).toBe(revision);

  expect((await run('--add')).json).toMatchObject({
    asserted: { meanings: 0, denotations: 1 },
    retracted: { denotations: 0 },
  });
  expect((await run('--add')).json.revision).toBeNull();
  expect((await run('--force')).json.retracted).toMatchObject({ meanings: 2 });
});

describe('a long import', () => {
  const long = `eng,ron\n${Array.from({ length: 300_000 }, (_, n) => `word ${n},cuvânt ${n}`).join('\n')}`;

  async function progressing(client) {
    for (;;) {
      const [job] = (await client.get('jobs')).items;
      if (job?.state === 'running' && job.progress) return job;
      await sleep(20);
    }
  }

  it('is a job that can be watched, and cancelled from another server', async () => {
    const [other, revision] = [await store.another(), await store.revision()];
    const started = await store.request('POST', 'approvers/long/imports', {
      file: long,
      headers: { prefer: 'respond-async' },
    });
    expect(started).toMatchObject({ status: 202, body: { state: 'running', kind: 'import' } });
    expect(await progressing(other)).toMatchObject({ id: started.body.id, progress: { phase: expect.any(String) } });
    await other.json('job', 'cancel', started.body.id);
    expect(await store.cli('job', 'watch', started.body.id, '--json')).toMatchObject({
      status: 1,
      json: { code: 'cancelled' },
    });
    expect(await store.revision()).toBe(revision);
  });

  it('is cancelled by Ctrl-C', async () => {
    const revision = await store.revision();
    const command = start(CLI, ['import', '-', '--approver', 'long', '--data', store.folder.path], { input: long });
    await progressing(store);
    expect(await command.stop()).toMatchObject({ status: 1, stderr: expect.stringContaining('Nothing was changed') });
    expect(await store.revision()).toBe(revision);
  });
});
