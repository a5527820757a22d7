import { mkdtemp, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DataFolder } from './data-folder.js';

const URL = 'http://127.0.0.1:4000';
const isPending = (promise) => Promise.race([promise.then(() => false), sleep(150, true)]);

let root;
beforeEach(async () => (root = await mkdtemp(join(tmpdir(), 'lexledger-'))));
afterEach(() => rm(root, { recursive: true }));

describe('opening', () => {
  const environment = { ...process.env };
  afterEach(() => (process.env = { ...environment }));

  it('takes the path, else LEXLEDGER_DATA, else the default of the user', async () => {
    process.env.XDG_DATA_HOME = root;
    process.env.LEXLEDGER_DATA = join(root, 'set');
    expect((await DataFolder.open(join(root, 'given'))).path).toBe(join(root, 'given'));
    expect((await DataFolder.open()).path).toBe(join(root, 'set'));
    process.env.LEXLEDGER_DATA = '';
    expect((await DataFolder.open()).path).toBe(join(root, 'lexledger'));
    expect((await readdir(root)).sort()).toEqual(['given', 'lexledger', 'set']);
  });

  it('refuses a path that cannot be a folder, and names the way out', async () => {
    await writeFile(join(root, 'words.csv'), '');
    await expect(DataFolder.open(join(root, 'words.csv'))).rejects.toMatchObject({
      code: 'data-folder-unusable',
      message: expect.stringMatching(/words\.csv.*--data/),
    });
  });

  it('keeps the owner token where only the owner can read it', async () => {
    const folder = await DataFolder.open(root);
    expect(await folder.readOwnerToken()).toBeUndefined();
    await folder.writeOwnerToken('first');
    await folder.writeOwnerToken('second');
    expect(await folder.readOwnerToken()).toBe('second');
    expect((await stat(join(root, 'owner.token'))).mode & 0o777).toBe(0o600);
  });
});

describe.each([
  ['a short path', 'store'],
  ['a path too long for a socket', 'dicționar '.repeat(15)],
])('entering a folder with %s', (_, name) => {
  let folder;
  beforeEach(async () => (folder = await DataFolder.open(join(root, name))));

  it('holds a guest back until the host is ready', async () => {
    const host = await folder.enter();
    const entering = folder.enter();
    expect(await isPending(entering)).toBe(true);
    await host.announce(URL, { transient: true });
    const guest = await entering;
    expect(guest).toMatchObject({ role: 'guest', url: URL, transient: true, pid: process.pid });
    await guest.leave();
    await host.leave();
    expect(await readdir(join(folder.path, '.lexledger', 'run'))).toEqual([]);
  });

  it('drains its guests, and makes a latecomer the next host', async () => {
    const host = await folder.enter();
    await host.announce(URL, { transient: true });
    const guest = await folder.enter();
    const draining = host.drain();
    expect(await isPending(draining)).toBe(true);
    const latecomer = folder.enter();
    await guest.leave();
    await draining;
    expect(await isPending(latecomer)).toBe(true);
    await host.leave();
    expect(await latecomer).toMatchObject({ role: 'host' });
    await (await latecomer).leave();
  });

  it('stops waiting when told to', async () => {
    const host = await folder.enter();
    await expect(folder.enter({ signal: AbortSignal.timeout(50) })).rejects.toMatchObject({ name: 'TimeoutError' });
    await host.leave();
  });

  it('empties the scratch folder for a host, and not for a guest', async () => {
    await writeFile(join(folder.scratch, 'abandoned.csv'), '');
    const host = await folder.enter();
    await writeFile(join(folder.scratch, 'arriving.csv'), '');
    await host.announce(URL, { transient: false });
    await (await folder.enter()).leave();
    expect(await readdir(folder.scratch)).toEqual(['arriving.csv']);
    await host.leave();
  });
});
