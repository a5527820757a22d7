import { readFile } from 'node:fs/promises';
import { itWithSharedData } from '../../../../test/support/shared-data.js';
import { expectDamageIsAnswered } from '../../test/properties.js';
import { read } from '../../test/support.js';

const record = (fields) => JSON.stringify({ word: 'bank', lang_code: 'en', pos: 'noun', ...fields });
const senses = (...glosses) => glosses.map((gloss) => ({ glosses: [gloss] }));
const romanian = (word, fields) => ({ word, lang_code: 'ro', ...fields });
const BANK = record({
  senses: [
    { glosses: ['A place that keeps money.'], id: 'bank-1', topics: ['finance'], tags: ['countable'] },
    { glosses: ['The edge of a river.'], senseid: ['en:edge'], translations: [{ word: 'Ufer', code: 'de' }] },
    { glosses: ['plural of ban'], form_of: [{ word: 'ban' }] },
  ],
  translations: [
    romanian('bancă', { sense: 'finance: place that keeps money', tags: ['feminine'] }),
    romanian('mal', { sense: 'edge of river' }),
    romanian('șir', { sense: 'row of keys' }),
  ],
});

describe('the Wiktextract reader', () => {
  it('attaches translations by their label, and makes meanings of the others', async () => {
    const { entries, words, faults } = await read('en-en.jsonl', BANK);
    expect(words).toEqual([
      ['bank', 'bancă'],
      ['bank', 'Ufer', 'mal'],
      ['bank', 'șir'],
    ]);
    expect(entries.map(({ identifier }) => identifier)).toEqual(['bank-1', 'bank#en:edge', undefined]);
    expect(entries[0]).toMatchObject({
      domains: [{ variety: 'eng-000', text: 'finance' }],
      denotations: [{ wordClasses: ['noun'] }, { metadata: [{ variable: 'tag', value: 'feminine' }] }],
    });
    expect(entries[2].definitions).toEqual([{ variety: 'eng-000', text: 'row of keys' }]);
    expect(faults).toEqual(['1 left-out']);
  });

  it('does not choose between two senses that fit a label', async () => {
    const line = record({
      senses: senses('edge of a river', 'edge of a road'),
      translations: [romanian('mal', { sense: 'edge' })],
    });
    expect((await read('a', line)).words).toEqual([['bank'], ['bank'], ['bank', 'mal']]);
  });

  it.each([
    [2, [1, 2, 1]],
    ['1, 3', [2, 1, 2]],
    ['2–3', [1, 2, 2]],
    ['9', [1, 1, 1, 2]],
  ])('follows the index %s', async (index, sizes) => {
    const line = record({ senses: senses('a', 'b', 'c'), translations: [romanian('mal', { sense_index: index })] });
    expect((await read('a', line)).words.map(({ length }) => length)).toEqual(sizes);
  });

  it.each([
    ['ja-de.jsonl', undefined, 'deu-000', []],
    ['fr-extract.jsonl', undefined, 'fra-000', []],
    ['ja-de.jsonl', ['ron-000'], 'ron-000', []],
    ['words.jsonl', undefined, 'eng-000', ['- language-assumed']],
  ])('tells the language of glosses in %s, given %s', async (name, varieties, variety, faults) => {
    const reading = await read(name, record({ senses: senses('a') }), { varieties });
    expect([reading.entries[0].definitions[0].variety, reading.faults]).toEqual([variety, faults]);
  });

  it('counts, and never maps, codes that are not those of ISO 639', async () => {
    const codes = ['gem-pro', 'zh-min-nan', 'roa-opt', 'roa-opt', 'als', null];
    const translations = codes.map((code) => ({ word: 'x', lang_code: code }));
    const { words, problems } = await read('en-en.jsonl', record({ senses: senses('a'), translations }));
    expect(words).toEqual([['bank']]);
    expect(problems).toHaveLength(5);
    expect(problems[2].message).toBe('Left out 2 of "translation under the non-ISO code roa-opt".');
  });

  it('takes no word from a gloss that cannot be stored', async () => {
    const line = record({ word: 'cal', lang_code: 'ro', pos: 'noun', senses: [{ glosses: ['horse\0'] }] });
    expect(await read('ro-en.jsonl', line)).toMatchObject({ words: [['cal']], faults: ['1 left-out'] });
  });

  it('finds the plain words in glosses and translations', async () => {
    const glosses = senses('to run (fast), to flee; to go away from a place, quickly', 'synonym of alerga');
    const translations = ['courir (à)', 'filer / fuir', 'aller vite, très vite'].map((word) => ({
      word,
      code: 'fr',
      sense: 'to flee',
    }));
    const line = record({ word: 'fugi', lang_code: 'ro', pos: 'verb', senses: glosses, translations });
    const { words, entries } = await read('ro-en.jsonl', line);
    expect(words).toEqual([['fugi', 'run', 'flee', 'courir', 'filer', 'fuir'], ['fugi']]);
    expect(entries[0].definitions.slice(1).map(({ text }) => text)).toEqual(['courir (à)', 'aller vite, très vite']);
  });

  it('reports bad lines, and reads on', async () => {
    const deep = `{"forms":${'['.repeat(100_000)}`;
    const lines = [
      deep,
      '{"word"',
      record({ senses: 1 }),
      '{"redirect":"a"}',
      record({ senses: senses('['.repeat(300)) }),
    ];
    const { words, faults } = await read('en-en.jsonl', lines.join('\n'));
    expect(faults).toEqual(['1 nested-too-deep', '2 invalid-json', '3 invalid-entry', '4 left-out']);
    expect(words).toEqual([['bank']]);
  });

  it("leaves Lexledger's own JSONL alone", async () => {
    const line = JSON.stringify({ denotations: [{ variety: 'eng-000', text: '"senses": []' }] });
    expect((await read('en-en.jsonl', line)).words).toEqual([['"senses": []']]);
  });

  it('answers damaged input', () => expectDamageIsAnswered('kaikki', 'en-en.jsonl', `${BANK}\n${BANK}\n`));

  // Twelve German senses are inflected forms.
  for (const [name, senseCount, translationCount] of [
    ['en-en', 29, 656],
    ['de-de', 90 - 12, 4229],
    ['ja-en', 28, 0],
  ]) {
    itWithSharedData(`reads ${name}`, `kaikki/${name}.jsonl`, async (path) => {
      const text = await readFile(path, 'utf8');
      const records = text
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line));
      const { entries, problems } = await read(`${name}.jsonl`, text);
      expect(problems.filter(({ code }) => code !== 'left-out')).toEqual([]);
      // Every label in these files finds its sense, so there are no other meanings.
      expect(entries).toHaveLength(senseCount);

      const kept = entries.flatMap(({ line, denotations, definitions }) =>
        [...denotations, ...definitions].map((each) => `${line} ${each.text}`),
      );
      const all = records.flatMap(({ translations = [] }, index) =>
        translations.map(({ word }) => `${index + 1} ${word.split(' /')[0].normalize('NFC')}`),
      );
      const skipped = problems.map(({ message }) => Number(/(\d+) of "translation under/.exec(message)?.[1] ?? 0));
      const keptOnce = new Set(kept);
      expect(all).toHaveLength(translationCount);
      // A skipped translation may be spelt like one that is kept.
      expect(all.filter((each) => !keptOnce.has(each)).length).toBeLessThanOrEqual(skipped.reduce((a, b) => a + b, 0));
    });
  }
});
