import { mkdir, mkdtemp, rm, symlink, truncate, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { ZipFile } from 'yazl';
import { Refusal } from '#core';
import { readSource, sourceOf } from '../../test/support.js';
import { LIMITS, openSource, packFolder } from '../index.js';
import { checkExpansion, gunzipped } from './gzip.js';
import { rounds } from '../../../../test/support/full.js';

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
    await fc.assert(damage, { seed: 3, numRuns: rounds(300) });
  });
});

describe('packed files', () => {
  const words = [['dog', 'câine']];
  const tar = Buffer.concat([Buffer.alloc(257), Buffer.from('ustar\0'), Buffer.alloc(249)]);

  it.each([
    ['words.csv.gz', 'words.csv'],
    ['words.csv', 'words.csv'],
    ['stdin', 'stdin'],
  ])('reads gzip under the name %s', async (name, path) => {
    expect(await upload(gzipSync(CSV), name)).toMatchObject({ paths: [path], words, faults: [] });
  });

  it('reads the one dictionary of a zip, gzipped and among its papers', async () => {
    const zip = await zipOf({ 'README.txt': 'Read me', LICENSE: 'CC0', 'dog.png': '', 'words.txt.gz': gzipSync(CSV) });
    expect(await upload(zip)).toMatchObject({ paths: ['words.txt'], words, faults: [] });
  });

  it.each([1, 50_000])('cannot skip the end of a gzip of %i rows that is cut short', async (rows) => {
    const { problems } = await upload(gzipSync(CSV + 'cat,pisică\n'.repeat(rows)).subarray(0, -12), 'a.csv.gz');
    expect(problems).toMatchObject([{ code: 'unreadable-archive', fatal: true }]);
  });

  it('limits what gzip expands to, before reading and over all members', async () => {
    const gzip = gzipSync(Buffer.alloc(600_000));
    const path = join(folder, 'a.gz');
    await writeFile(path, gzip);
    await expect(checkExpansion(path, 'a.gz', gzip.length, 500_000)).rejects.toMatchObject({ kind: 'too-large' });

    const [first, second] = gunzipped(sourceOf('a', { a: gzip, b: gzip }).files, 1_000_000);
    for (const file of [first, first]) expect(await buffer(await file.open())).toHaveLength(600_000);
    await expect(buffer(await second.open())).rejects.toMatchObject({ code: 'archive-too-large' });
  });

  it.each([
    ['bzip2', () => Buffer.from('BZh91AY&SY')],
    ['xz', () => Buffer.from('fd377a585a00', 'hex')],
    ['7z', () => Buffer.from('377abcaf271c', 'hex')],
    ['tar', () => gzipSync(tar)],
    ['zip', async () => gzipSync(await zipOf({ 'words.csv': CSV }))],
  ])('says to unpack %s', async (packing, bytes) => {
    await expect(upload(await bytes(), 'stdin')).rejects.toThrow(new RegExp(`packed with ${packing}.*unpack it`));
  });

  it.each([
    [{ 'content.xml': '<a/>', 'META-INF/manifest.xml': '<a/>' }],
    [{ 'word/document.xml': '<a/>', '[Content_Types].xml': '<a/>' }],
  ])('does not take an office document for a folder', async (parts) => {
    await expect(upload(await zipOf(parts), 'stdin')).rejects.toMatchObject({ code: 'unsupported-document' });
  });
});

describe('packFolder', () => {
  it('packs the same bytes each time, without media, hidden files or links that lead out', async () => {
    const dict = join(folder, 'dict');
    await mkdir(join(dict, 'b'), { recursive: true });
    for (const name of [
      'dict/z.txt',
      'dict/b/words.csv',
      'dict/.hidden',
      'dict/b/dog.WAV',
      'dict/dog.jpg',
      'dict-private',
    ]) {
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
