import { readdirSync, readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { ZipFile } from 'yazl';
import { itWithSharedData } from '../../../../test/support/shared-data.js';
import { expectDamageIsAnswered } from '../../test/properties.js';
import { read, readSource, sourceOf } from '../../test/support.js';
import { gunzipped } from '../sources/gzip.js';
import { HeldTable } from './held-table.js';
import { filesOfDataset } from './metadata.js';
import { ONTOLOGY } from './terms.js';

const table = (component, url, columns, more = {}) => ({
  url,
  'dc:conformsTo': ONTOLOGY + component,
  tableSchema: {
    columns: Object.entries(columns).map(([name, column]) =>
      typeof column === 'string' ? { name, propertyUrl: ONTOLOGY + column } : { name, ...column },
    ),
  },
  ...more,
});
const describing = (module, tables) =>
  JSON.stringify({ 'dc:conformsTo': ONTOLOGY + module, 'dc:title': 'Hills', 'dc:license': { '@id': 'CC0' }, tables });

function wordlist({ files = {}, forms = {}, columns = {} } = {}) {
  const formColumns = { Lect: 'languageReference', Concept: 'parameterReference', Word: 'form', ...columns };
  return {
    'Wordlist-metadata.json': describing('Wordlist', [
      table('FormTable', 'words.csv', formColumns, forms),
      table('LanguageTable', 'lects.csv', { Key: 'id', Label: 'name', Code: 'iso639P3code' }),
      table('ParameterTable', 'concepts.csv', { Key: 'id', Label: 'name' }),
    ]),
    'lects.csv': 'Key,Label,Code\nm,Maltese,mlt\nb,Banat,ron\no,Oltenia,ron\nx,French,\ny,French,\n',
    'concepts.csv': 'Key,Label,Concepticon_ID\ndog,dog,2009\nfly,to fly (of birds),\n',
    'words.csv': 'Lect,Concept,Word\nm,dog,kelb\n',
    ...files,
  };
}

const dictionary = {
  'cldf-metadata.json': describing('Dictionary', [
    table('EntryTable', 'entries.csv', { ID: 'id', Language_ID: 'languageReference', Headword: 'headword' }),
    table('SenseTable', 'senses.csv', { ID: 'id', Description: 'description', Entry_ID: 'entryReference' }),
    table('ExampleTable', 'examples.csv', {}, { 'dc:extent': 7 }),
  ]),
  'entries.csv': 'ID,Language_ID,Headword,Part_Of_Speech,Plural\nk,mlt,kelb,n,klieb\nq,mlt,qattus,n,\n',
  'senses.csv':
    'ID,Description,Entry_ID,Semantic_Domain,Comment\nk1,(male) dog; hound,k,animals,common\n' +
    'k2,"a man who is cruel, mean",k,,\n',
};

const readFiles = (files, options) => readSource(sourceOf('hills', files), options);
const readWords = (words, { options, ...more } = {}) =>
  readFiles(wordlist({ files: { 'words.csv': words }, ...more }), options);
const formsOf = ({ entries }) =>
  entries.filter(({ file }) => file.includes('words')).flatMap(({ denotations }) => denotations);
const textsOf = (reading) => formsOf(reading).map(({ text }) => text);
const errorsOf = ({ problems }) =>
  problems.filter(({ severity }) => severity === 'error').map(({ file, line, code }) => `${file}:${line} ${code}`);

describe('a CLDF Wordlist', () => {
  it('joins forms to their parameter, whatever the tables and columns are called, and at any depth', async () => {
    const files = Object.entries(wordlist()).map(([path, content]) => [`hills-1.0/cldf/${path}`, content]);
    const { entries, about } = await readFiles(Object.fromEntries(files));
    expect(about).toMatchObject({ title: 'Hills', license: 'CC0' });
    expect(entries).toMatchObject([
      {
        key: 'dog',
        identifier: 'dog',
        denotations: [{ variety: 'eng-000', text: 'dog', metadata: [{ variable: 'Concepticon_ID', value: '2009' }] }],
      },
      { denotations: [{ text: 'to fly' }, { text: 'fly' }], definitions: [{ text: 'to fly (of birds)' }] },
      { key: 'dog', line: 2, denotations: [{ variety: 'mlt-000', text: 'kelb' }] },
    ]);
  });

  it('keeps doculects apart, also those with one name and no code', async () => {
    const reading = await readWords('Lect,Concept,Word\nb,dog,a\no,dog,b\nx,dog,c\ny,dog,d\nb,fly,e');
    expect(formsOf(reading).map(({ variety }) => variety)).toEqual(
      'ron-001 ron-002 mis-001 mis-002 ron-001'.split(' '),
    );
    expect(reading.problems.find(({ code }) => code === 'no-iso-code').message).toContain('"y" is mis-002');
  });

  it('lets the user name the language of the glosses and of a doculect', async () => {
    const options = { varieties: ['spa-000'], map: [['x', 'fra']] };
    const { entries, faults } = await readWords('Lect,Concept,Word\nx,dog,chien', { options });
    expect(entries.map(({ denotations }) => denotations[0].variety)).toEqual(['spa-000', 'spa-000', 'fra-000']);
    expect(faults).toEqual([]);
  });

  it('honours separators and nulls, and leaves apostrophes alone', async () => {
    const columns = {
      Concept: { propertyUrl: `${ONTOLOGY}parameterReference`, separator: ' ' },
      Word: { propertyUrl: `${ONTOLOGY}form`, null: ['?'] },
      Source: { separator: ';', null: 'NA' },
    };
    const reading = await readWords("Lect,Concept,Word,Source\nm,dog fly,'-a,A; NA;B\nm,dog,?,", { columns });
    expect(textsOf(reading)).toEqual(["'-a", "'-a"]);
    expect(formsOf(reading)[0].metadata.map(({ value }) => value)).toEqual(['A', 'B']);
    expect(reading.problems.at(-1).message).toBe('Left out 1 of "rows without a form in words.csv".');
  });

  it.each([
    [{ delimiter: '|', header: false }, 'm|dog|a,"b"'],
    [{ quoteChar: "'" }, `Lect,Concept,Word\nm,dog,'a,"b"'`],
    [{ quoteChar: null, delimiter: '\t' }, 'Lect\tConcept\tWord\nm\tdog\ta,"b"'],
    [{ doubleQuote: false }, 'Lect,Concept,Word\nm,dog,"a,\\"b\\""'],
    [{ skipRows: 1, skipColumns: 1, headerRowCount: 2 }, '"\n0,Lect,Concept,Word\n0,l,c,w\n1,m,dog,"a,""b"""'],
    [{}, '# one,"\nLect,Concept,Word\n# two\nm,dog,"a,""b"""'],
    [{}, 'My list\n\nWORD;lect;Concept\n"a,""b""";m;dog'],
  ])('reads the dialect %j', async (dialect, words) => {
    const reading = await readWords(words, { forms: { dialect } });
    expect([textsOf(reading), errorsOf(reading)]).toEqual([['a,"b"'], []]);
  });

  it('decodes as the dialect says', async () => {
    const words = Buffer.from('Lect,Concept,Word\nb,dog,câine', 'latin1');
    expect(textsOf(await readWords(words, { forms: { dialect: { encoding: 'latin1' } } }))).toEqual(['câine']);
  });

  it('reads compressed tables, and says when one is damaged', async () => {
    const { 'words.csv': words, ...others } = wordlist();
    const zip = new ZipFile();
    zip.addBuffer(Buffer.from(words), 'words.csv');
    zip.end();
    const packed = { 'words.csv.zip': await buffer(zip.outputStream), 'words.csv.gz': gzipSync(words) };
    const readPacked = (files) => readSource({ name: 'hills', files: gunzipped(sourceOf('hills', files).files) });
    for (const [name, bytes] of Object.entries(packed)) {
      expect(textsOf(await readPacked({ ...others, [name]: bytes }))).toEqual(['kelb']);
      const cut = await readPacked({ ...others, [name]: bytes.subarray(0, 30) });
      expect(errorsOf(cut)).toEqual([`${name.replace('.gz', '')}:null unreadable-archive`]);
    }
  });

  it('reads a forms.csv without metadata', async () => {
    const forms = 'ID,Language_ID,Parameter_ID,Form\n1,mlt,dog,kelb\n2,abcd1234,p2,wa';
    const { entries, faults } = await read('forms.csv', forms);
    expect(entries).toMatchObject([
      { identifier: 'dog', denotations: [{ variety: 'mlt-000' }, { variety: 'eng-000', text: 'dog' }] },
      { identifier: 'p2', denotations: [{ variety: 'mis-001' }] },
    ]);
    expect(faults).toEqual(expect.arrayContaining(['- no-iso-code', '- language-assumed']));
  });

  it('takes an ID for the same in another case or normal form, where no table lists it', async () => {
    const rows = ['mlt', 'MLT', 'Yé', 'Ye\u0301'].map((id) => `${id},1,a`);
    const { entries } = await read('forms.csv', ['Language_ID,Parameter_ID,Form', ...rows].join('\n'));
    const [first, second, third, fourth] = entries.map(({ denotations }) => denotations[0].variety);
    expect([second, fourth]).toEqual([first, third]);
  });

  it('names the place of each fault, and an unknown language once', async () => {
    const reading = await readWords('Lect,Concept,Word\nz,dog,a\nz,dog,b\nm,cat,c\nm,dog,d,e');
    expect(errorsOf(reading)).toEqual([
      'words.csv:2 unknown-reference',
      'words.csv:4 unknown-reference',
      'words.csv:5 too-many-cells',
    ]);
    expect(errorsOf(await readWords('Lect,Word\nm,a'))).toEqual(['words.csv:null missing-column']);
    const repeated = wordlist({ files: { 'concepts.csv': 'Key,Label\ndog,dog\ndog,hound' } });
    expect(errorsOf(await readFiles(repeated))).toEqual(['concepts.csv:3 repeated-id']);
  });

  it('warns of a table that is shorter than promised', async () => {
    expect((await readFiles(wordlist({ forms: { 'dc:extent': 2 } }))).faults).toContain('- rows-missing');
  });
});

describe('a CLDF Dictionary', () => {
  it('has a meaning for each sense, with translations where the description is plain words', async () => {
    const { entries, words, problems } = await readFiles(dictionary);
    expect(words).toEqual([['kelb', 'dog', 'hound'], ['kelb']]);
    expect(entries[0]).toMatchObject({
      identifier: 'k1',
      definitions: [{ variety: 'eng-000', text: '(male) dog; hound' }],
      domains: [{ text: 'animals' }],
    });
    expect(entries.map(({ denotations: [{ metadata }] }) => metadata.map(({ value }) => value))).toEqual([
      ['n', 'klieb', 'common'],
      ['n', 'klieb'],
    ]);
    expect(problems.filter(({ code }) => code === 'left-out').map(({ message }) => message)).toEqual([
      'Left out 1 of "entries without a sense".',
      'Left out 7 of "rows of examples.csv".',
    ]);
  });

  it('takes two varieties as those of the headwords and the descriptions', async () => {
    const { entries } = await readFiles(dictionary, { varieties: ['mlt-001', 'sco-000'] });
    expect(entries[0].denotations.map(({ variety }) => variety)).toEqual(['mlt-001', 'sco-000', 'sco-000']);
  });
});

describe('a CLDF dataset', () => {
  it.each(['../words.csv', '%2e%2e/words.csv', 'a\\..\\..\\words.csv', '/words.csv', 'file:words.csv'])(
    'never follows the url %s',
    async (url) => {
      const files = wordlist({ forms: { url } });
      expect((await readFiles(files)).faults).toContain('- table-outside-dataset');
      expect(filesOfDataset(files['Wordlist-metadata.json'])).toEqual(['lects.csv', 'concepts.csv']);
    },
  );

  it('lists its files as they are named on disk', () => {
    const json = wordlist({ forms: { url: './data/my%20words.csv' } })['Wordlist-metadata.json'];
    expect(filesOfDataset(`\uFEFF${json}`)).toEqual(['data/my words.csv', 'lects.csv', 'concepts.csv']);
    expect(filesOfDataset('{')).toEqual([]);
  });

  it.each([
    ['missing-table', { 'cldf-metadata.json': dictionary['cldf-metadata.json'] }],
    ['several-datasets', { ...dictionary, ...wordlist() }],
    ['no-dataset', { 'cldf-metadata.json': describing('StructureDataset', []) }],
    ['invalid-metadata', { 'cldf-metadata.json': '{"tables": 1}' }],
  ])('is refused with %s', async (code, files) => {
    expect((await readFiles(files)).problems).toMatchObject([{ code, fatal: true }]);
  });

  it.each([
    { rows: 1, characters: 99 },
    { rows: 99, characters: 9 },
  ])('is refused when a table outgrows %j', (limits) => {
    const held = new HeldTable(limits);
    held.add({ one: () => 'a' }, 'kelb');
    expect(() => held.add({ one: () => 'b' }, 'kelb')).toThrow('Import the dataset in parts');
  });

  it.each([
    ['Wordlist-metadata.json', wordlist()],
    ['words.csv', wordlist()],
    ['lects.csv', wordlist()],
    ['senses.csv', dictionary],
  ])('answers a damaged %s with entries or coded problems', (name, others) =>
    expectDamageIsAnswered('cldf', name, others[name], { others, runs: 60 }),
  );
});

describe('real CLDF', () => {
  const readFolder = (path) =>
    readFiles(Object.fromEntries(readdirSync(path).map((name) => [name, readFileSync(`${path}/${name}`)])));

  itWithSharedData('reads the Bai word list', 'cldf/allenbai', async (path) => {
    const reading = await readFolder(path);
    const forms = reading.entries.filter(({ file }) => file === 'forms.csv').flatMap((entry) => entry.denotations);
    expect(errorsOf(reading)).toEqual([]);
    expect(forms).toHaveLength(4546);
    expect(new Set(forms.map(({ variety }) => variety)).size).toBe(9);
    expect(new Set(reading.entries.map(({ key }) => key)).size).toBe(499);
  });

  itWithSharedData('reads the Daakaka dictionary', 'cldf/daakaka', async (path) => {
    const reading = await readFolder(path);
    expect(errorsOf(reading)).toEqual([]);
    expect(new Set(reading.entries.map(({ identifier }) => identifier)).size).toBe(2229);
    expect(new Set(reading.entries.map(({ denotations }) => denotations[0].variety))).toEqual(new Set(['bpa-000']));
    expect(reading.about).toMatchObject({ title: 'Daakaka Dictionary', author: 'Kilu von Prince' });
  });
});
