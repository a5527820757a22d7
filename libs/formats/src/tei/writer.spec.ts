import fc from 'fast-check';
import { assertionsOf, meanings } from '../../test/properties.js';
import { outlineOf, read, write, writeBytes } from '../../test/support.js';
import { rounds } from '../../../../test/support/full.js';

async function expectRoundTrip(given, name = 'export.tei') {
  const { entries, faults } = await read(name, await write('tei', given));
  expect(faults).toEqual([]);
  expect(entries.map((entry) => assertionsOf(entry))).toEqual(given.map((meaning) => assertionsOf(meaning)));
  return entries;
}

it('reads back whatever it writes', async () => {
  await fc.assert(
    fc.asyncProperty(meanings, async (given) => void (await expectRoundTrip(given))),
    { seed: 5, numRuns: rounds(150) },
  );
});

it('keeps what a reader of other dictionaries would reinterpret, whatever the file is called', async () => {
  const metadata = [
    { variable: 'pos', value: 'n.m.' },
    { variable: 'gender', value: 'm' },
  ];
  const dog = { variety: 'cmn-003', text: '狗', wordClasses: ['noun', 'misc'], metadata };
  const alike = { denotations: [dog], definitions: [{ variety: 'eng-000', text: 'dog, hound' }] };
  const entries = await expectRoundTrip(
    [
      alike,
      alike,
      { denotations: [dog, { ...dog, text: '犬' }, { ...dog, variety: 'zho-000' }, { ...dog, variety: 'cmn-000' }] },
      { denotations: [{ variety: 'eng-000', text: 'let sleeping dogs lie (as they say)' }] },
      { identifier: '1 a', denotations: [] },
    ],
    'zho-eng.tei',
  );
  expect(entries[0].key).not.toBe(entries[1].key);
});

it('credits the approver, even with no meanings', async () => {
  const about = {
    title: 'A & B',
    author: 'C',
    publisher: 'D',
    year: 2001,
    url: 'https://example.org/',
    license: 'CC0',
  };
  expect((await read('a.tei', await writeBytes('tei', [], { ...outlineOf([]), about }))).about).toEqual(about);
});
