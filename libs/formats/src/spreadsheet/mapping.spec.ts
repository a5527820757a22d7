import { read } from '../../test/support.js';

const mapOf = (...pairs) => ({ map: pairs.map((pair) => pair.split('=')) });
const DOG = [
  { variety: 'ron-000', text: 'câine' },
  { variety: 'eng-000', text: 'dog' },
];

describe('mapping columns by hand', () => {
  it.each([
    ['Cuvânt;Sens;Ceva\ncâine;dog;x', ['cuvânt=ron', 'Sens=English', 'Ceva=ignore'], []],
    ['Animals\nCuvânt,English\ncâine,dog', ['1=ron'], ['1 title-skipped']],
    ['câine,x,dog', ['1=ron', '2=ignore', '3=eng'], []],
    ['Word,Translation\ncâine,dog', ['1=ron', '2=eng'], ['1 header-skipped']],
    ['Cuvânt,Sens\ncâine,dog', ['1=ron', '2=eng', 'header=1'], []],
    ['French,English\ncâine,dog', ['French=ron'], []],
  ])('reads %j with %j', async (content, pairs, faults) => {
    expect(await read('a.csv', content, mapOf(...pairs))).toMatchObject({ entries: [{ denotations: DOG }], faults });
  });

  it('gives the varieties to the columns that are not mapped', async () => {
    const options = { ...mapOf('2=definition:eng'), varieties: ['ron-000', 'eng-000'] };
    expect((await read('a.csv', 'câine,it barks,dog', options)).entries).toEqual([
      { line: 1, denotations: DOG, definitions: [{ variety: 'eng-000', text: 'it barks' }] },
    ]);
  });

  it('keeps a first row of words that are also codes', async () => {
    expect((await read('a.csv', 'no,nu\nyes,da', mapOf('1=eng', '2=ron'))).words).toHaveLength(2);
  });

  it.each([
    [['Wrod=ron'], 'invalid-map'],
    [['1=Rumanian'], 'invalid-map'],
    [['0=ron'], 'invalid-map'],
    [['separator=and'], 'invalid-map'],
    [['header=9'], 'invalid-map'],
    [['ron=form'], 'missing-column'],
    [['header=none', '1=ron'], 'missing-column'],
  ])('refuses %j', async (pairs, code) => {
    expect(await read('a.csv', 'ron,eng\ncâine,dog', mapOf(...pairs))).toMatchObject({
      entries: [],
      problems: [{ code }],
    });
  });
});

describe('columns without a role', () => {
  it('become metadata of the word that they describe', async () => {
    const { entries, faults } = await read('a.csv', 'English,Romanian,IPA,Page,Entered by\ndog,câine,ˈkɨjne,12; 14,AB');
    expect(faults).toEqual(Array(3).fill('1 column-as-metadata'));
    expect(entries[0].denotations.map(({ metadata }) => metadata)).toEqual([
      [
        { variable: 'page', value: '12; 14' },
        { variable: 'entered by', value: 'AB' },
      ],
      [{ variable: 'ipa', value: 'ˈkɨjne' }],
    ]);
  });

  it.each(['English,French,Rumanian', 'English,French,Translation', 'English,Our village'])(
    'are an error where they may hold words: %s',
    async (header) => {
      expect((await read('a.csv', `${header}\ndog,chien`)).faults).toEqual(['1 unknown-language']);
    },
  );

  it('are pointed out where their heading is also a code', async () => {
    expect((await read('a.csv', 'English,Romanian,Age\ndog,câine,7')).faults).toEqual(['1 column-assumed']);
  });

  it('are metadata without a warning when the user says so', async () => {
    expect(await read('a.csv', 'eng,ron,Gen\ndog,câine,m', mapOf('Gen=metadata:ron'))).toMatchObject({
      entries: [{ denotations: [{}, { metadata: [{ variable: 'Gen', value: 'm' }] }] }],
      faults: [],
    });
  });
});

it("keeps a source's own label for a word class", async () => {
  expect((await read('a.csv', 'eng,class\nsee,v.tr')).entries[0].denotations).toMatchObject([
    { wordClasses: ['verb'], metadata: [{ variable: 'pos', value: 'v.tr' }] },
  ]);
});

describe('synonyms', () => {
  it.each([
    ['dog; hound | cur', [], ['dog', 'hound', 'cur']],
    ['bank (river; lake); a\\;b', [], ['bank (river; lake)', 'a;b']],
    ['dog, hound/cur; a\\,b', ['separator=,/'], ['dog', 'hound', 'cur; a,b']],
    ['dog; hound', ['separator=none'], ['dog; hound']],
  ])('parts %j with %j', async (cell, pairs, words) => {
    expect((await read('a.tsv', `eng\tron\n${cell}`, mapOf(...pairs))).words).toEqual([words]);
  });

  it('warns once of many commas, unless a separator was chosen', async () => {
    const content = `eng\tron\n${'dog, hound\tcâine\n'.repeat(9)}`;
    expect((await read('a.tsv', content)).faults).toEqual(['2 commas-not-split']);
    expect((await read('a.tsv', content, mapOf('separator=;'))).faults).toEqual([]);
  });
});
