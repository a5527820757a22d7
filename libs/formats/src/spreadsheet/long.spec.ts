import { readFile } from 'node:fs/promises';
import { itWithSharedData } from '../../../../test/support/shared-data.js';
import { expectDamageIsAnswered } from '../../test/properties.js';
import { read } from '../../test/support.js';

const forms = ({ entries }) =>
  entries.map(
    ({ key, denotations }) => `${key}: ${denotations.map(({ variety, text }) => `${variety} ${text}`).join()}`,
  );
const VILLAGES = 'ID,DOCULECT,CONCEPT,IPA\n1,Valea Mare,dog,kɨne\n2,Bari,dog,kɨjne\n3,Bari,cat,?';

describe('a table with a row for each form', () => {
  it('joins the rows of a concept, and reads the optional columns', async () => {
    const { entries, faults } = await read(
      'a.csv',
      'Language,Concept (English),Form,class,definition:eng,metadata\nRomanian,cat,pisică; motan,noun,purrs,gender=f|gender=m\nmlt,cat,qattus',
    );
    const noun = (text, value) => ({
      variety: 'ron-000',
      text,
      wordClasses: ['noun'],
      metadata: [{ variable: 'gender', value }],
    });
    const cat = { variety: 'eng-000', text: 'cat' };
    expect(faults).toEqual([]);
    expect(entries).toEqual([
      {
        line: 2,
        key: 'cat',
        identifier: 'cat',
        denotations: [cat, noun('pisică', 'f'), noun('motan', 'm')],
        definitions: [{ variety: 'eng-000', text: 'purrs' }],
      },
      { line: 3, key: 'cat', identifier: 'cat', denotations: [cat, { variety: 'mlt-000', text: 'qattus' }] },
    ]);
  });

  it('imports nothing while a doculect is unknown, and says what to pass', async () => {
    const { entries, problems } = await read('a.csv', VILLAGES);
    expect(entries).toEqual([]);
    expect(problems.filter(({ severity }) => severity === 'error')).toMatchObject([
      { line: 2, message: expect.stringMatching(/"Valea Mare".*--varieties/) },
    ]);
  });

  it('makes varieties of the given language, even of a namesake of another', async () => {
    const reading = await read('a.csv', VILLAGES, { varieties: ['ron-000'] });
    expect(forms(reading)).toEqual(['dog: ron-002 kɨne', 'dog: ron-001 kɨjne']);
    expect(reading.faults).toEqual([
      '1 column-as-metadata',
      '3 doculect-assumed',
      '- gloss-language-unknown',
      '4 left-out',
    ]);
  });

  it('lets the user map a doculect', async () => {
    const reading = await read('a.csv', VILLAGES, { varieties: ['ron-000'], map: [['Bari', 'ita']] });
    expect(forms(reading)).toEqual(['dog: ron-001 kɨne', 'dog: ita-000 kɨjne']);
  });

  it('believes an ISO code over a name', async () => {
    const content = 'doculect,iso,gloss,word\nBari,ita,dog,cane\nNorth,ron,dog,câne\nSouth,ron,dog,câine';
    expect(forms(await read('a.csv', content))).toEqual([
      'dog: ita-000 cane',
      'dog: ron-001 câne',
      'dog: ron-002 câine',
    ]);
  });

  it('is read without a header, and reports a row that lacks a part', async () => {
    const map = Object.entries({ 1: 'form', 2: 'language', 3: 'concept' });
    const reading = await read('a.csv', 'kelb,mlt,dog\ncâine,,dog\ncal,ron,', { map });
    expect([forms(reading), reading.faults]).toEqual([['dog: mlt-000 kelb'], ['2 incomplete-row', '3 incomplete-row']]);
  });

  it('answers damage', () =>
    expectDamageIsAnswered('csv', 'a.csv', VILLAGES, { options: { varieties: ['ron-000'] }, runs: 60 }));

  itWithSharedData('reads a survey of Bai', 'spreadsheet/bai-long.tsv', async (path) => {
    const options = { varieties: ['bca-000'], map: [['CONCEPT', 'concept:eng']] };
    const { entries, problems } = await read(path, await readFile(path), options);
    expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    // Of the manifest's 4,500 rows, 7 have no form.
    expect(entries).toHaveLength(4493);
    // Two of the 500 concepts share a gloss, and their identifiers keep them apart.
    expect(new Set(entries.map(({ key }) => key)).size).toBe(500);
    expect(new Set(entries.map(({ denotations }) => denotations.at(-1).variety)).size).toBe(9);
    expect(entries[0].denotations.map(({ text }) => text)).toEqual(['sky', '天', expect.stringMatching(/^x/)]);
  });
});
