import { readFile } from 'node:fs/promises';
import { itWithSharedData } from '../../../../test/support/shared-data.js';
import { read } from '../../test/support.js';
import { LIMITS } from '../limits.js';

const DOG_AND_CAT = [
  ['dog', 'câine'],
  ['cat', 'pisică'],
];
const ENG_RON = { varieties: ['eng-000', 'ron-000'] };

describe('a spreadsheet with a header', () => {
  it('reads the example', async () => {
    const { words, faults } = await read('animals.csv', await readFile('examples/animals.csv'));
    expect(faults).toEqual([]);
    expect(words[0]).toEqual(expect.arrayContaining(['dog', 'câine', 'kelb']));
  });

  it('reads synonyms and every optional column', async () => {
    const { entries, faults } = await read(
      'a.csv',
      'Identifier,English,ro,Word class,metadata:ron,Definition (en),domain:eng-000\n' +
        '7,"cat, house",pisică | motan,noun,gender=f | gender=m; note=a\\;b,purrs \\| hunts,zoology|pets',
    );
    expect(faults).toEqual([]);
    expect(entries).toEqual([
      {
        line: 2,
        identifier: '7',
        denotations: [
          { variety: 'eng-000', text: 'cat, house', wordClasses: ['noun'] },
          { variety: 'ron-000', text: 'pisică', wordClasses: ['noun'], metadata: [{ variable: 'gender', value: 'f' }] },
          {
            variety: 'ron-000',
            text: 'motan',
            wordClasses: ['noun'],
            metadata: [
              { variable: 'gender', value: 'm' },
              { variable: 'note', value: 'a;b' },
            ],
          },
        ],
        definitions: [{ variety: 'eng-000', text: 'purrs | hunts' }],
        domains: [
          { variety: 'eng-000', text: 'zoology' },
          { variety: 'eng-000', text: 'pets' },
        ],
      },
    ]);
  });

  it.each([
    ['semicolons', 'eng;ron\ndog;câine\ncat;pisică', []],
    ['tabs', 'eng\tron\ndog\tcâine\ncat\tpisică', []],
    ['a sep= line', 'sep=:\neng:ron\ndog:câine\ncat:pisică', []],
    ['loose headings', ' ENGLISH\u00a0, "romanian" \ndog,câine\ncat,pisică', []],
    ['empty rows and columns', '\n,,,\n,eng,,ron,\n,dog,,câine,\n,,,,\n,cat,,pisică,\n\n', []],
    ['a title that names a language', 'Romanian,\neng,ron\ndog,câine\ncat,pisică', ['1 title-skipped']],
    ['a title with a comma', 'Animals, tame\n\neng,ron\ndog,câine\ncat,pisică', ['1 title-skipped']],
    ['a column of remarks', 'eng,ron,Remarks\ndog,câine,checked\ncat,pisică', ['1 column-as-metadata']],
    ['a repeated header', 'eng,ron\ndog,câine\n\uFEFFeng,ron\ncat,pisică', ['3 header-skipped']],
  ])('reads a file with %s as a clean one', async (_, content, faults) => {
    expect(await read('a.csv', content)).toMatchObject({ words: DOG_AND_CAT, faults });
  });

  it('keeps the commas of a plain list of words', async () => {
    const { words } = await read('list.txt', 'English\nwell, well\nyes, sir\n');
    expect(words).toEqual([['well, well'], ['yes, sir']]);
  });

  it.each([
    ['id,English,Romanian\ndog-n,dog,câine', 'dog-n', 'identifiers'],
    ['en,id\ndog,17', '17', 'identifiers'],
    ['No,English\n1,dog', '1', 'identifiers'],
    ['id,en\nanjing,dog', undefined, 'Indonesian'],
    ['English,id\ndog,anjing', undefined, 'Indonesian'],
  ])('says what it made of %j', async (content, identifier, reading) => {
    const { entries, problems } = await read('a.csv', content);
    expect(entries[0].identifier).toBe(identifier);
    expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringContaining(`read as ${reading}`) }]);
  });

  it('says which language it took a plain definition to be in', async () => {
    expect(await read('a.csv', 'ron,eng,definition\ncâine,dog,latră')).toMatchObject({
      entries: [{ definitions: [{ variety: 'ron-000', text: 'latră' }] }],
      faults: ['1 column-assumed'],
    });
  });

  it('warns of a row that has only an identifier', async () => {
    expect((await read('a.csv', 'identifier,eng,ron\n1,dog,câine\nTotal,,')).faults).toEqual(['3 identifier-alone']);
  });

  it('lists every problem at its physical line, and reads on', async () => {
    const lines = [
      'eng,Rumanian,class,metadata:eng',
      '"guard',
      'dog",câine',
      'cat,pisică,noun,,pet',
      '"horse,cal',
      'cow,vacă,nown',
      '"pig",porc,noun|verb',
      'bee,albină,,female',
      ',oaie,noun',
      '"Big" Ben',
    ];
    const { words, faults, problems } = await read('a.csv', lines.join('\r\n'));
    expect(faults).toEqual([
      '1 unknown-language',
      '4 extra-cells',
      '5 unclosed-quote',
      '6 unknown-word-class',
      '7 misaligned-cell',
      '8 invalid-metadata',
      '9 nothing-to-describe',
    ]);
    expect(problems[0].message).toMatch(/^"Rumanian" is not a known language.*--map "Rumanian=ROLE"/);
    expect(words).toEqual([['guard\ndog'], ['"Big" Ben']]);
  });

  it.each([
    ['only a header', 'eng,ron\n,\n', '- no-entries'],
    ['no header', 'dog,câine\nno,ron\n', '1 no-header'],
    ['a first row with one code among its words', 'yes,no,maybe\nda,nu,poate', '1 no-header'],
    ['two identifiers', 'identifier,identifier,eng\n1,2,dog', '1 repeated-column'],
    ['a quote open to the end', 'eng,ron\ndog,"câine\ncat,pisică', '2 unclosed-quote'],
    ['a huge cell', `eng,ron\ndog,${'a'.repeat(LIMITS.cellCharacters + 1)}`, '2 cell-too-long'],
    ['too many columns', `eng,ron\ndog${','.repeat(LIMITS.columns)}`, '2 too-many-columns'],
  ])('refuses %s', async (_, content, fault) => {
    expect((await read('a.csv', content)).faults[0]).toBe(fault);
  });
});

describe('a spreadsheet whose varieties are given', () => {
  it.each([
    ['dog\tcâine\ncat\tpisică', []],
    ['dog;câine\ncat;pisică', []],
    ['Animals\n\ndog;câine\ncat;pisică', ['1 title-skipped']],
    [',dog,câine\n,cat,pisică', ['- column-assumed']],
    ['English,ro\ndog,câine\ncat,pisică', ['1 header-skipped']],
  ])('reads %j', async (content, faults) => {
    expect(await read('pairs.txt', content, ENG_RON)).toMatchObject({ words: DOG_AND_CAT, faults });
  });

  it('keeps words that look like codes', async () => {
    expect(await read('a.tsv', 'no\tnu\nyes\tda', ENG_RON)).toMatchObject({
      words: [
        ['no', 'nu'],
        ['yes', 'da'],
      ],
      faults: [],
    });
    expect((await read('a.txt', 'ron\nleu', { varieties: ['ron-000'] })).words).toEqual([['ron'], ['leu']]);
  });

  it("prefers the user's variety to the header's language", async () => {
    const { entries } = await read('a.csv', 'Romanian,class:ron\ncâne,noun', { varieties: ['ron-001'] });
    expect(entries[0].denotations).toEqual([{ variety: 'ron-001', text: 'câne', wordClasses: ['noun'] }]);
  });

  it('refuses a header in another order', async () => {
    expect(await read('a.csv', 'ron,eng\ncâine,dog', ENG_RON)).toMatchObject({
      entries: [],
      faults: ['1 header-conflict'],
    });
  });

  it('lets no stray quote between tabs swallow a row', async () => {
    const rows = [
      ['"dog', 'câine'],
      ['inch', '"țol'],
      ['12"', 'picior'],
      ['"', '"'],
      ['"Big" Ben', 'a, b'],
    ];
    const content = rows.map((row) => row.join('\t')).join('\n');
    expect(await read('a.tsv', content, ENG_RON)).toMatchObject({ words: rows, faults: [] });
  });

  it("reads Excel's quotes between tabs", async () => {
    const { words } = await read('a.tsv', '"say ""hi"""\t"a\nb"\ndog\tcâine', ENG_RON);
    expect(words).toEqual([['say "hi"', 'a\nb'], DOG_AND_CAT[0]]);
  });

  itWithSharedData('reads pairs from PanLex', 'spreadsheet/panlex-bli-eo-bg.test.2000.cc.trans', async (path) => {
    const { words, faults } = await read(path, await readFile(path), { varieties: ['epo-000', 'bul-000'] });
    expect(faults).toEqual([]);
    expect(words).toHaveLength(2000);
    expect(words).toContainEqual(['armistico', 'примирие']);
  });
});

itWithSharedData(
  'explains its layout to a sheet with languages as rows',
  'spreadsheet/aslian-wide.tsv',
  async (path) => {
    const { entries, faults, problems } = await read(path, await readFile(path));
    expect(entries).toEqual([]);
    expect(faults).toEqual(['2 no-header']);
    expect(problems[0].message).toMatch(/Wide: .* Long: .* transposed/);
  },
);
