import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { collect, groupBy } from '#core';
import { meanings } from '../../test/properties.js';
import { outlineOf, readSource, sourceOf, writeBytes } from '../../test/support.js';
import { openSource } from '../index.js';
import { cldfWriter } from './writer.js';
import { rounds } from '../../../../test/support/full.js';

const dog = { denotations: [{ variety: 'eng-000', text: 'dog' }] };
let folder;
beforeAll(async () => (folder = await mkdtemp(join(tmpdir(), 'cldf-'))));
afterAll(() => rm(folder, { recursive: true }));

async function exported(written) {
  await writeFile(join(folder, 'a.zip'), await writeBytes('cldf', written));
  const source = await openSource(join(folder, 'a.zip'), 'a.zip');
  const files = {};
  for (const file of source.files) files[file.path] = await text(await file.open());
  await source.close();
  return files;
}

async function imported(files) {
  const { entries, faults } = await readSource(sourceOf('a.zip', files));
  const joined = [...groupBy(entries, ({ key }) => key).values()].map((parts) => ({
    identifier: parts[0].identifier,
    definitions: parts[0].definitions,
    domains: parts[0].domains,
    denotations: parts.flatMap(({ denotations }) => denotations),
  }));
  return { joined, faults };
}

describe('the CLDF writer', () => {
  it('writes what reads back the same', async () => {
    const definedOnly = { denotations: [], definitions: [{ variety: 'cmn-003', text: '狗' }] };
    const roundTrip = fc.asyncProperty(meanings, async (some) => {
      const written = [...some, dog, dog, definedOnly];
      const joined = written.map((meaning) => ({ definitions: [], domains: [], ...meaning }));
      expect(await imported(await exported(written))).toEqual({ joined, faults: [] });
    });
    await fc.assert(roundTrip, { seed: 1, numRuns: rounds(100) });
  });

  it('lets no cell begin as a formula does', async () => {
    const texts = ['=1+1', '-ing', "'@", "'tis"];
    const files = await exported(
      texts.map((id) => ({ identifier: id, denotations: [{ variety: 'eng-000', text: id }] })),
    );
    const guarded = ["'=1+1", "'-ing", "''@", "'tis"];
    expect(parse(files['forms.csv'], { columns: true }).map(({ Form }) => Form)).toEqual(guarded);
    expect(parse(files['parameters.csv'], { from: 2 }).map((row) => row.slice(1, 3))).toEqual(
      guarded.map((cell) => [cell, cell]),
    );
  });

  it('has an export refused where a JSON cell was spoilt', async () => {
    const files = await exported([dog]);
    files['forms.csv'] += '1_2,eng-000,1,hound,,rare\r\n';
    expect((await imported(files)).faults).toEqual(['3 invalid-cell']);
  });

  it('gives its members a fixed time', async () => {
    const firstOfJanuary2000 = ((2000 - 1980) << 25) | (1 << 21) | (1 << 16);
    expect((await writeBytes('cldf', [dog])).readUInt32LE(10)).toBe(firstOfJanuary2000);
  });

  it('fails when its meanings do', async () => {
    async function* failing() {
      yield dog;
      await Promise.reject(new Error('connection lost'));
    }
    await expect(collect(cldfWriter.write(failing(), outlineOf([dog])))).rejects.toThrow('connection lost');
  });

  it('lets go of the meanings when a download is abandoned', async () => {
    let state = 'waiting';
    async function* endless() {
      state = 'open';
      try {
        for (let number = 0; ; number++) yield await Promise.resolve({ ...dog, identifier: String(number) });
      } finally {
        state = 'closed';
      }
    }
    for await (const piece of cldfWriter.write(endless(), outlineOf([dog]))) if (piece && state === 'open') break;
    expect(state).toBe('closed');
  });
});
