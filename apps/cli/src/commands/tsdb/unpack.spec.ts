import { mkdtemp, readdir, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import { saveFolder } from './unpack.js';

let root;
beforeEach(async () => void (root = await mkdtemp(join(tmpdir(), 'unpack-'))));
afterEach(() => rm(root, { recursive: true }));

/** yazl refuses unsafe names, so each is written over a safe one of its length. */
async function zipWith(name) {
  const [zip, safe] = [new ZipFile(), 'Q'.repeat(name.length)];
  for (const each of ['item', safe]) zip.addBuffer(Buffer.from('new'), each);
  zip.end();
  const bytes = (await buffer(zip.outputStream)).toString('latin1').replaceAll(safe, name);
  return Readable.from([Buffer.from(bytes, 'latin1')]);
}

it.each(['../outside', 'in/side', 'back\\slash', 'item'])(
  'leaves nothing of an archive with a further %s',
  async (name) => {
    await expect(saveFolder(join(root, 'new/profile'), await zipWith(name))).rejects.toMatchObject({ kind: 'invalid' });
    expect(await readdir(root)).toEqual([]);
  },
);

it('replaces a link, and not what it leads to', async () => {
  await writeFile(join(root, 'notes'), 'mine');
  await symlink('notes', join(root, 'item'));
  await saveFolder(root, await zipWith('parse'));
  expect(await readFile(join(root, 'notes'), 'utf8')).toBe('mine');
  expect(await readFile(join(root, 'item'), 'utf8')).toBe('new');
});
