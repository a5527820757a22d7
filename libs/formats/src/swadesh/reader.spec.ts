import { collect } from '#core';
import { itWithSharedData } from '../../../../test/support/shared-data.js';
import { expectDamageIsAnswered } from '../../test/properties.js';
import { freshNames, readSource, sourceOf } from '../../test/support.js';
import { openSource, readerFor } from '../index.js';

const list = (size, ...rows) => Array.from({ length: size }, (_, index) => `${rows[index] ?? ''}\n`).join('');

describe('the Swadesh reader', () => {
  it('gives the words of one concept one key, and keeps the two lists apart', async () => {
    const files = {
      'all/swadesh110/eng-000.txt': list(110, 'all', '', 'bark\trind'),
      'all/swadesh110/ron-000.txt': list(110, '', '', 'scoarță'),
      'all/swadesh207/eng-000.txt': list(207, 'I'),
    };
    const { entries, words, faults } = await readSource(sourceOf('all.zip', files));
    expect(faults).toEqual([]);
    expect(words).toEqual([['all'], ['bark', 'rind'], ['scoarță'], ['I']]);
    const identifiers = ['swadesh110-001', 'swadesh110-003', 'swadesh110-003', 'swadesh207-001'];
    expect(entries.map(({ key, identifier }) => [key, identifier])).toEqual(identifiers.map((each) => [each, each]));
  });

  it.each(['swadesh207', 'renamed'])('reads one list alone, from a folder called %s', async (name) => {
    const files = { 'eng-000.txt': list(207, 'I'), 'ron-000.txt': list(207, 'eu') };
    const { entries } = await readSource(sourceOf(name, files));
    expect(entries.map(({ identifier }) => identifier)).toEqual(['swadesh207-001', 'swadesh207-001']);
  });

  it('declares each variety, whether or not the catalogue lists it', async () => {
    const declared = [];
    const names = { ...freshNames(), declare: (variety) => declared.push(variety) && variety.uid };
    const files = {
      'swadesh110/aus-044.txt': list(110, 'a'),
      'swadesh110/mol-000.txt': list(110, 'tot'),
      'langs110.txt': 'aus-044\taus\tc\tLatin\tDharruk\taus-044\nnonsense\n',
    };
    expect((await readSource(sourceOf('a', files), { names })).faults).toEqual(['2 invalid-row']);
    expect(declared).toEqual([
      { uid: 'aus-044', label: 'Dharruk', language: { type: 'c', name: 'Dharruk' } },
      { uid: 'mol-000', language: { type: 'o', name: 'mol' } },
    ]);
  });

  it('refuses a file whose words may have slipped to other concepts', async () => {
    const files = {
      'eng-000.txt': list(109, 'all'),
      'fra-000.txt': `${list(110, 'tout')}ver\n`,
      'ron-000.txt': list(112, 'tot'),
    };
    const { words, faults } = await readSource(sourceOf('swadesh110', files));
    expect([words, faults]).toEqual([[['tot']], ['- wrong-line-count', '- wrong-line-count']]);
  });

  it('answers damaged input', () =>
    expectDamageIsAnswered('swadesh', 'swadesh110/ron-000.txt', list(110, 'tot', 'cenușă\tscrum')));

  itWithSharedData('reads the whole archive', 'panlex-swadesh/panlex_swadesh.zip', async (path) => {
    const source = await openSource(path, 'panlex_swadesh.zip');
    const reader = await readerFor(source);
    const [{ about }, ...entries] = await collect(reader.read(source, { names: freshNames() }));
    await source.close();
    expect(entries.filter((item) => 'code' in item)).toEqual([]);
    expect(entries.flatMap(({ denotations }) => denotations).length).toBe(330_471 + 234_017);
    expect(new Set(entries.map(({ key }) => key)).size).toBe(110 + 207);
    expect(new Set(entries.map(({ file }) => file)).size).toBe(2111 + 776);
    expect(about).toMatchObject({ title: 'PanLex Swadesh Corpus', year: 2017, license: expect.stringMatching(/^CC0/) });
  });
});
