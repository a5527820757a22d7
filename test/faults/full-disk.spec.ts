import { execFileSync } from 'node:child_process';
import { readdir } from 'node:fs/promises';
import { DataFolder, startPostgres } from '#data-folder';
import { temporaryFolder } from '../support/processes.js';
import { LOGS_OF_RUN, Store, useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { CAN_MOUNT, smallDisk } from './small-disk.js';
import { expectSound, Writes } from './soundness.js';

const mounting = CAN_MOUNT ? it : it.skip;
const where = CAN_MOUNT ? '' : ' (skipped: this user may not mount a tmpfs)';
const NAMES_THE_DISK = { status: 503, detail: expect.stringMatching(/disk.* is full|No space left on device/) };

// An upload reaches no log until it is whole, so one log is enough.
describe('with no room for uploads', () => {
  const store = useStore('PostgreSQL', { shared: true });
  const writes = new Writes();
  let scratch;
  beforeAll(async () => {
    ({ scratch } = await DataFolder.open(store.folder.path));
    await writes.import(store, 'atlas', 2);
  });

  async function expectToRecover(makeRoom) {
    const refused = await writes.import(store, 'atlas', 500);
    expect(refused.error).toMatchObject({ ...NAMES_THE_DISK, code: 'disk-full' });
    const large = await store.file('large.csv', `eng,ron\n${'dog,câine\n'.repeat(1_000_000)}`.slice(0, 8 * 2 ** 20));
    expect(await store.cli('import', large, '--approver', 'atlas')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('disk for uploads is full'),
    });
    expect((await readdir(scratch)).filter((name) => name !== 'ballast')).toEqual([]);
    expect(await store.texts('eng:Write 1 word 0')).toEqual(['Write 1 cuvânt 0']);
    expect((await writes.add(store, 'atlas')).error).toBeUndefined();

    await makeRoom();
    expect((await writes.send(store, refused)).error).toBeUndefined();
    await expectSound(store, writes);
  }

  mounting(`refuses a file while the disk is full, and takes it afterwards${where}`, async () => {
    const disk = smallDisk(scratch, 2);
    try {
      await disk.fill();
      await expectToRecover(disk.makeRoom);
    } finally {
      disk.unmount();
    }
  });

  it('does the same when a file outgrows its quota half way', async () => {
    const limit = (bytes) => execFileSync('prlimit', [`--pid=${store.server.child.pid}`, `--fsize=${bytes}:`]);
    limit(10_000);
    await expectToRecover(() => limit('unlimited'));
  });
});

describe.each(LOGS_OF_RUN)('with no room for PostgreSQL, on %s', (log) => {
  const cleanups = [];
  afterAll(async () => {
    for (const cleanup of cleanups.reverse()) await cleanup();
  });

  mounting(`refuses writes, answers reads, and recovers by itself${where}`, async () => {
    const folder = await temporaryFolder();
    const disk = smallDisk(folder.path, 128);
    cleanups.push(folder.remove, disk.unmount);
    const postgres = await startPostgres(folder.path, { settings: { shared_buffers: '16MB' } });
    cleanups.push(() => postgres.stop());
    const store = await Store.start(log, { settings: { DATABASE_URL: postgres.url } });
    cleanups.push(() => store.stop());
    const writes = new Writes();
    await writes.import(store, 'atlas', 2);

    await disk.fill();
    const refused = await writes.import(store, 'atlas', 1000);
    expect(refused.error).toMatchObject(NAMES_THE_DISK);
    // Edits go on until the pages that PostgreSQL already has are full. The last may be committed and not yet readable.
    let edit;
    await until(async () => (edit = await writes.add(store, 'atlas')).error);
    expect(edit.error).toMatchObject(NAMES_THE_DISK);
    expect(await store.texts('eng:Write 1 word 0')).toEqual(['Write 1 cuvânt 0']);
    expect((await store.get('search', { text: 'Write 1 word 1' })).items[0].text).toBe('Write 1 word 1');

    await disk.makeRoom();
    expect((await writes.send(store, edit)).error).toBeUndefined();
    expect((await writes.send(store, refused)).error).toBeUndefined();
    await expectSound(store, writes);
  });
});
