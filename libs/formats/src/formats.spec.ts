import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { tidy, unstorableCharacter, WORD_CLASSES } from '#core';
import { read, readSource, sourceOf, write } from '../test/support.js';
import { READ_FORMATS, WRITE_FORMATS, writerFor } from './index.js';

const awkward = fc.constantFrom(...'a"\',;|\\=+-@ ș犬🐕', 'eng-000', 'no', 'sep=', 'id');
const text = fc
  .oneof(fc.string({ unit: awkward, maxLength: 6 }), fc.string({ unit: 'grapheme' }))
  .map(tidy)
  .filter((candidate) => candidate !== '' && !unstorableCharacter(candidate));
const variety = fc.constantFrom('eng-000', 'ron-000', 'ron-001');
const some = (item) => fc.uniqueArray(item, { minLength: 1, maxLength: 3 });
const inOrder = (item) => some(item).map((items) => items.toSorted((a, b) => a.variety.localeCompare(b.variety)));
const denotation = fc.record(
  {
    variety,
    text,
    wordClasses: some(fc.constantFrom(...Object.keys(WORD_CLASSES))),
    metadata: some(fc.record({ variable: text, value: text })),
  },
  { requiredKeys: ['variety', 'text'] },
);
const texts = inOrder(fc.record({ variety, text }));
const meanings = some(
  fc.record(
    { identifier: text, denotations: inOrder(denotation), definitions: texts, domains: texts },
    { requiredKeys: ['denotations'] },
  ),
);

describe('choosing a format', () => {
  it.each([
    ['words.lift', '<?xml version="1.0"?>\n<lift/>'],
    ['words.db', '\\lx kelb\n\\ge dog'],
    ['words.json', '[\n{"word": "kelb"}]'],
  ])('lists the formats for %s, which is in none', async (name, content) => {
    await expect(read(name, content)).rejects.toThrow('reads csv, jsonl, tsv, wordnet');
  });

  it('lists the formats for a name that it does not know', async () => {
    await expect(read('a.csv', '', { format: 'cvs' })).rejects.toMatchObject({ code: 'unknown-format' });
    expect(() => writerFor('cvs')).toThrow('writes csv, jsonl');
  });

  it('does not choose among several spreadsheets', async () => {
    const source = sourceOf('folder', { 'a.csv': 'eng\ndog', 'b.csv': 'eng\ncat' });
    expect((await readSource(source, { format: 'csv' })).faults).toEqual(['- not-one-file']);
  });
});

it.each(WRITE_FORMATS)('reads back whatever it wrote as %s', async (format) => {
  const roundTrip = fc.asyncProperty(meanings, fc.constantFrom(`a.${format}`, 'a'), async (written, name) => {
    const { entries, faults } = await read(name, await write(format, written));
    expect(faults).toEqual([]);
    expect(entries.map(({ line, key, ...content }) => content)).toEqual(written);
  });
  await fc.assert(roundTrip, { seed: 1, numRuns: 300 });
});

it.each(READ_FORMATS)('answers damaged %s with entries or coded problems, however it arrives', async (format) => {
  const csv = readFileSync('examples/animals.csv', 'utf8');
  const samples = {
    csv,
    tsv: csv.replace(/,(?! )/g, '\t'),
    jsonl: await write('jsonl', (await read('a.csv', csv)).entries.slice(0, 3)),
    wordnet: '00000017 00 s 02 well_fed(p) 0 sated a 001 & 00000099 a 0000 | having eaten  \n'.repeat(5),
  };
  const sample = Buffer.from(samples[format]);
  const position = fc.nat(sample.length - 1);
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"\t\n\r,;|\\ {')));
  const damage = fc.asyncProperty(
    fc.array(fc.tuple(position, byte)),
    position,
    fc.integer({ min: 7, max: 99 }),
    async (changes, cut, chunkBytes) => {
      const bytes = Buffer.from(sample);
      for (const [at, value] of changes) bytes[at] = value;
      const files = { 'data.adj': bytes.subarray(0, bytes.length - cut) };
      const whole = await readSource(sourceOf('a', files), { format });
      expect(whole.entries.length > 0 || whole.problems.some(({ severity }) => severity === 'error')).toBe(true);
      for (const fault of whole.faults) expect(fault).toMatch(/^(-|[1-9]\d*) [a-z-]+$/);
      const pieces = await readSource(sourceOf('a', files, chunkBytes), { format });
      expect([pieces.entries, pieces.faults]).toEqual([whole.entries, whole.faults]);
    },
  );
  await fc.assert(damage, { seed: 2, numRuns: 200 });
});
