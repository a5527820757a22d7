import { mkdir, mkdtemp, rm, symlink, truncate, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { ZipFile } from 'yazl';
import { Refusal } from '#core';
import { readSource } from '../../test/support.js';
import { LIMITS, openSource, packFolder } from '../index.js';

const CSV = 'eng,ron\ndog,câine\n';
let folder;

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'lexledger-sources-'));
});
afterEach(() => rm(folder, { recursive: true }));

function zipOf(files, compress = false) {
  const zip = new ZipFile();
  const options = { compress, mtime: new Date(2000, 0, 1), forceDosTimestamp: true };
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name, options);
  zip.end();
  return buffer(zip.outputStream);
}

async function upload(bytes, name = 'words.zip') {
  await writeFile(join(folder, 'upload'), bytes);
  const source = await openSource(join(folder, 'upload'), name);
  try {
    return { paths: source.files.map(({ path }) => path), ...(await readSource(source)) };
  } finally {
    await source.close();
  }
}

describe('openSource', () => {
  it("reads a file under the user's name for it", async () => {
    expect(await upload(CSV, 'words.csv')).toMatchObject({ paths: ['words.csv'], words: [['dog', 'câine']] });
  });

  it.each([true, false])('reads a long member of a zip (compressed: %s), and not what macOS adds', async (compress) => {
    const files = {
      'a/words.csv': CSV + 'cat,pisică\n'.repeat(40_000),
      '__MACOSX/a/words.csv': '\0',
      'a/.DS_Store': '',
    };
    const { paths, entries } = await upload(await zipOf(files, compress));
    expect(paths).toEqual(['a/words.csv']);
    expect(entries).toHaveLength(40_001);
    expect(entries[0].file).toBe('a/words.csv');
  });

  it('notices a changed letter in a member', async () => {
    const zip = await zipOf({ 'words.csv': CSV });
    zip.write('h', zip.indexOf('dog'));
    expect((await upload(zip)).faults).toEqual(['- unreadable-archive']);
  });

  it('refuses a zip that is cut short, or names a file outside itself', async () => {
    const zip = await zipOf({ 'ab/words.csv': CSV });
    const escaping = Buffer.from(zip.toString('latin1').replaceAll('ab/', '../'), 'latin1');
    await expect(upload(zip.subarray(0, -9))).rejects.toMatchObject({ code: 'unreadable-archive' });
    await expect(upload(escaping)).rejects.toMatchObject({ code: 'unreadable-archive' });
  });

  it('refuses what is past a limit before reading it', async () => {
    const zip = await zipOf({ a: CSV, b: CSV }, true);
    const crowded = Buffer.from(zip);
    crowded.writeUInt16LE(LIMITS.members + 1, zip.lastIndexOf('PK\x05\x06') + 10);
    await expect(upload(crowded)).rejects.toMatchObject({ kind: 'too-large', code: 'too-many-files' });

    for (const header of [zip.indexOf('PK\x01\x02'), zip.lastIndexOf('PK\x01\x02')]) {
      zip.writeUInt32LE(LIMITS.expandedBytes / 2 + 1, header + 24);
    }
    await expect(upload(zip)).rejects.toMatchObject({ kind: 'too-large', code: 'archive-too-large' });

    await truncate(join(folder, 'upload'), LIMITS.fileBytes + 1);
    await expect(openSource(join(folder, 'upload'), 'a.csv')).rejects.toMatchObject({ code: 'file-too-large' });
  });

  it('reads a damaged zip rightly, or refuses it', async () => {
    const zip = await zipOf({ 'words.csv': CSV }, true);
    const damage = fc.asyncProperty(fc.nat(zip.length - 1), fc.nat(255), async (position, byte) => {
      const result = await upload(Buffer.from(zip).fill(byte, position, position + 1)).catch((error) => error);
      if (result instanceof Error) expect(result).toBeInstanceOf(Refusal);
      else if (result.problems.length === 0) expect(result.words).toEqual([['dog', 'câine']]);
    });
    await fc.assert(damage, { seed: 3, numRuns: 300 });
  });
});

describe('packFolder', () => {
  it('packs the same bytes each time, without hidden files or links that lead out', async () => {
    const dict = join(folder, 'dict');
    await mkdir(join(dict, 'b'), { recursive: true });
    for (const name of ['dict/z.txt', 'dict/b/words.csv', 'dict/.hidden', 'dict-private']) {
      await writeFile(join(folder, name), CSV);
    }
    const links = { inside: 'z.txt', outside: '../dict-private', loop: '.', broken: 'nowhere' };
    for (const [name, target] of Object.entries(links)) await symlink(target, join(dict, name));

    const packed = await buffer(await packFolder(dict));
    await utimes(join(dict, 'z.txt'), 0, 0);
    expect(await buffer(await packFolder(dict))).toEqual(packed);
    expect(await upload(packed, 'dict')).toMatchObject({
      paths: ['b/words.csv', 'inside', 'z.txt'],
      words: [['dog', 'câine']],
    });
  });
});
