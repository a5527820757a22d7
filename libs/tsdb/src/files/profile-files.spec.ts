import { mkdir, mkdtemp, rm, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { collect } from '#core';
import { openSource } from '#formats';
import { openProfileFiles, packProfile } from './index.js';

const relations = 'item:\r\n  i-input\r\n\r\nauthors:\r\n  name';

/** Each file is newer than the one before. */
async function read(files, options = {}) {
  const scratch = await mkdtemp(join(tmpdir(), 'lexledger-test-'));
  const [folder, zip] = [join(scratch, 'profile'), join(scratch, 'zip')];
  let source;
  try {
    await mkdir(folder);
    for (const [index, [name, content]] of Object.entries({ relations, ...files }).entries()) {
      await writeFile(join(folder, name), content);
      await utimes(join(folder, name), index, index);
    }
    await writeFile(zip, await packProfile(folder));
    source = await openSource(zip, 'profile');
    const profile = await openProfileFiles(source, options);
    for (const table of profile.tables)
      profile[table.table.name] = { ...table, lines: (await collect(table.lines())).flat() };
    return profile;
  } finally {
    await source?.close();
    await rm(scratch, { recursive: true });
  }
}

describe('the files of a profile', () => {
  it('keep all that is needed to write them again', async () => {
    expect(await read({ 'item.gz': gzipSync('\uFEFFa\r\n\nb\rc'), 'item.orig': '' })).toMatchObject({
      relations,
      item: { file: 'item.gz', gzipped: true, endsWithLineFeed: false, rows: 3, lines: ['\uFEFFa\r', '', 'b\rc'] },
      authors: { absent: true, gzipped: false, lines: [] },
      others: ['item.orig'],
    });
    expect((await read({ authors: 'a\n' })).authors).toMatchObject({ absent: false, endsWithLineFeed: true });
  });

  it('take a .gz over the plain file only if it is newer', async () => {
    const [item, packed] = ['plain\n', gzipSync('packed\n')];
    expect((await read({ item, 'item.gz': packed })).item).toMatchObject({ gzipped: true, lines: ['packed'] });
    expect((await read({ 'item.gz': packed, item })).item).toMatchObject({ gzipped: false, lines: ['plain'] });
  });

  it('are read in the encoding that is named', async () => {
    const item = Buffer.from('câine\n', 'latin1');
    expect((await read({ item }, { encoding: 'iso-8859-1' })).item.lines).toEqual(['câine']);
    await expect(read({ item }, { encoding: 'utf-16le' })).rejects.toMatchObject({ code: 'unknown-encoding' });
  });

  it.each([
    ['invalid-encoding', 'item', 2, Buffer.from('a\nâ\n', 'latin1')],
    ['binary-file', 'item', 2, 'a\n\0'],
    ['line-too-long', 'item.gz', 2, gzipSync(`a\n${'a'.repeat(4_000_001)}`)],
    ['unreadable-archive', 'item.gz', 1, gzipSync('a\n').subarray(0, 11)],
    ['invalid-name', 'relations', null, '../item:\n'],
  ])('are refused as %s, by file and line', async (code, file, line, content) => {
    await expect(read({ [file]: content, other: '' })).rejects.toMatchObject({ code, problems: [{ file, line }] });
  });
});
