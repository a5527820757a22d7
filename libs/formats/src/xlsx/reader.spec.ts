import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import ExcelJS from 'exceljs';
import fc from 'fast-check';
import { ZipFile } from 'yazl';
import { expectDamageIsAnswered } from '../../test/properties.js';
import { read, readSource } from '../../test/support.js';
import { openSource } from '../index.js';
import { rounds } from '../../../../test/support/full.js';

const DOG = [
  ['English', 'Romanian'],
  ['dog', 'câine'],
];

async function workbookOf(sheets, adjust = () => undefined) {
  const workbook = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) workbook.addWorksheet(name).addRows(rows);
  adjust(workbook);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

function zipOf(files) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(files))
    zip.addBuffer(Buffer.from(content), name, { mtime: new Date(2000, 0, 1) });
  zip.end();
  return buffer(zip.outputStream);
}

/** For what exceljs does not write. */
function rawWorkbook(sheet) {
  return zipOf({
    'xl/workbook.xml': '<workbook><sheets><sheet name="a" r:id="r1"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="r1" Type="x/worksheet" Target="/xl/a.xml"/></Relationships>',
    'xl/a.xml': sheet,
  });
}

const inline = (content) => `<c t="inlineStr"><is>${content}</is></c>`;
const RAW_SHEET = `<x:worksheet><sheetData><row>${inline('<t>eng</t>')}${inline('<t>jpn</t>')}</row>
  <row r="7">${inline('<t>a_x000A_b_x005F_x0041_</t>')}${inline('<r><t>子</t></r> <r><t>犬</t></r><rPh><t>コイヌ</t></rPh>')}</row>
  <row><c r="B8"><v>0.10000000000000001</v></c></row></sheetData></x:worksheet>`;

describe('a workbook', () => {
  it('gives sparse cells, rich text, formulas and numbers as they show, at their own rows', async () => {
    const rich = { richText: [{ text: 'câi' }, { text: 'ne', font: { bold: true } }] };
    const rows = [
      ['Animals'],
      [],
      [null, 'identifier', 'English', null, 'Romanian'],
      [],
      [null, 7, { formula: 'A1', result: 'dog' }, null, rich],
    ];
    const bytes = await workbookOf({ a: rows }, (book) => (book.getWorksheet('a').getCell('B5').numFmt = '000'));
    expect(await read('a.xlsx', bytes)).toMatchObject({
      entries: [{ line: 5, identifier: '007' }],
      words: [['dog', 'câine']],
      faults: ['1 title-skipped'],
    });
  });

  it('reads inline strings and escapes, and no phonetic run', async () => {
    expect(await read('a.xlsx', await rawWorkbook(RAW_SHEET))).toMatchObject({
      entries: [{ line: 7 }, { line: 8, denotations: [{ variety: 'jpn-000' }] }],
      words: [['a\nb_x0041_', '子犬'], ['0.1']],
    });
  });

  it('reports what may have been a word, and keeps a date that is metadata', async () => {
    const date = new Date(Date.UTC(2020, 0, 2));
    const rows = [
      ['eng', 'ron', 'Date'],
      [date, 'jumătate'],
      ['x', { error: '#NAME?' }],
      [{ formula: 'A1' }],
      [true],
      ['dog', 'câine', date],
    ];
    const { faults, problems, entries, words } = await read('a.xlsx', await workbookOf({ a: rows }));
    expect(faults.slice(1)).toEqual(['2 date-cell', '3 error-cell', '4 formula-without-value', '5 logical-cell']);
    expect(problems[2].message).toContain('B3');
    expect(words).toEqual([['TRUE'], DOG[1]]);
    expect(entries[1].denotations[0].metadata).toEqual([{ variable: 'date', value: '2020-01-02' }]);
  });

  it('is read at its first visible sheet, or at the one asked for', async () => {
    const long = [
      ['Language', 'Concept:eng', 'Form'],
      ['Maltese', 'cat', 'qattus'],
    ];
    const bytes = await workbookOf(
      { Empty: [], Old: [['x']], Dogs: DOG, Cats: long },
      (book) => (book.getWorksheet('Old').state = 'hidden'),
    );
    const { words, problems } = await read('a.xlsx', bytes);
    expect(words).toEqual([DOG[1]]);
    expect(problems.map(({ message }) => /import the (.*),/.exec(message)[1])).toEqual([
      'hidden sheet "Old"',
      'sheet "Cats"',
    ]);
    for (const sheet of ['cats', '4']) {
      expect(await read('a.xlsx', bytes, { sheet })).toMatchObject({ words: [['cat', 'qattus']], faults: [] });
    }
    expect((await read('a.xlsx', bytes, { sheet: 'Mice' })).faults).toEqual(['- unknown-sheet']);
  });

  it.each([
    ['stdin', (bytes) => bytes],
    ['a.xlsx.gz', gzipSync],
    ['a.zip', (bytes) => zipOf({ 'README.md': 'Words', 'a.xlsx': bytes })],
  ])('stays one file when it arrives as %s', async (name, pack) => {
    const folder = await mkdtemp(join(tmpdir(), 'lexledger-xlsx-'));
    await writeFile(join(folder, 'upload'), await pack(await workbookOf({ a: DOG })));
    const source = await openSource(join(folder, 'upload'), name);
    try {
      expect(source.files).toHaveLength(1);
      expect(await readSource(source)).toMatchObject({ words: [DOG[1]], faults: [] });
    } finally {
      await source.close();
      await rm(folder, { recursive: true });
    }
  });

  it('answers damage to its archive', async () => {
    await expectDamageIsAnswered('xlsx', 'a.xlsx', await rawWorkbook(RAW_SHEET), { runs: 60 });
  });

  it('answers damage to its sheet', async () => {
    const byte = fc.constantFrom(...Buffer.from('Zs9-"<&'));
    const damage = fc.asyncProperty(fc.nat(RAW_SHEET.length - 1), byte, async (position, value) => {
      const { entries, problems } = await read(
        'a.xlsx',
        await rawWorkbook(Buffer.from(RAW_SHEET).fill(value, position, position + 1)),
      );
      expect(entries.length + problems.length).toBeGreaterThan(0);
    });
    await fc.assert(damage, { seed: 4, numRuns: rounds(60) });
  });
});
