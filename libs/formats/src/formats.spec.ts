import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expectDamageIsAnswered, meanings } from '../test/properties.js';
import { read, readSource, sourceOf, write } from '../test/support.js';
import { READ_FORMATS, writerFor } from './index.js';
import { rounds } from '../../../test/support/full.js';

describe('choosing a format', () => {
  it.each([
    ['words.xml', '<?xml version="1.0"?>\n<html/>'],
    ['words.json', '[\n{"word": "kelb"}]'],
  ])('lists the formats for %s, which is in none', async (name, content) => {
    await expect(read(name, content)).rejects.toThrow(`reads ${READ_FORMATS.join(', ')}`);
  });

  it('lists the formats for a name that it does not know', async () => {
    await expect(read('a.csv', '', { format: 'cvs' })).rejects.toMatchObject({ code: 'unknown-format' });
    expect(() => writerFor('cvs')).toThrow(/writes .*csv, jsonl/);
  });

  it('does not choose among several spreadsheets', async () => {
    const source = sourceOf('folder', { 'a.csv': 'eng\ndog', 'b.csv': 'eng\ncat' });
    expect((await readSource(source, { format: 'csv' })).faults).toEqual(['- not-one-file']);
  });
});

it.each(['csv', 'jsonl'])('reads back whatever it wrote as %s', async (format) => {
  const roundTrip = fc.asyncProperty(meanings, fc.constantFrom(`a.${format}`, 'a'), async (written, name) => {
    const { entries, faults } = await read(name, await write(format, written));
    expect(faults).toEqual([]);
    expect(entries.map(({ line, key, ...content }) => content)).toEqual(written);
  });
  await fc.assert(roundTrip, { seed: 1, numRuns: rounds(300) });
});

it.each(['csv', 'tsv', 'jsonl', 'wordnet'])(
  'answers damaged %s with entries or coded problems, however it arrives',
  async (format) => {
    const csv = readFileSync('examples/animals.csv', 'utf8');
    const samples = {
      csv,
      tsv: csv.replace(/,(?! )/g, '\t'),
      jsonl: await write('jsonl', (await read('a.csv', csv)).entries.slice(0, 3)),
      wordnet: '00000017 00 s 02 well_fed(p) 0 sated a 001 & 00000099 a 0000 | having eaten  \n'.repeat(5),
    };
    await expectDamageIsAnswered(format, 'data.adj', samples[format]);
  },
);
