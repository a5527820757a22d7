import { isError, problem, quoted, tidy, warning, type Problem } from '#core';
import type { Reader, ReadOptions, SourceFile } from '../reader.js';
import { readSoleFile, unreadable, type Batches } from '../reading.js';
import { notWorkbook, packingOfFile } from '../sources/signatures.js';
import { openZipFile } from '../sources/zip.js';
import { chooseLayout, type Layout } from '../spreadsheet/layout.js';
import type { Row } from '../spreadsheet/rows.js';
import { readTable, SAMPLE, type Rows } from '../spreadsheet/table.js';
import { addressOf, rowsOf, type Doubt, type SheetRow } from './sheet.js';
import { openWorkbook, type Sheet, type Workbook } from './workbook.js';

const FILE_NAME = /\.xls[xm]$/i;
const RETYPE = 'Format the column as Text, and type it again.';
const DOUBTS: Record<Doubt, string> = {
  'date-cell': `a date, which a spreadsheet also makes of texts such as 1/2. ${RETYPE}`,
  'logical-cell': `a logical value, which a spreadsheet also makes of the words "true" and "false". ${RETYPE}`,
  'error-cell': `the error of a formula, which a word such as -ing also becomes. ${RETYPE}`,
  'formula-without-value': 'a formula that was never computed. Open the workbook in a spreadsheet, and save it.',
};

/** One sheet of an Excel workbook, in the layouts of CSV. */
export const xlsxReader: Reader = {
  formats: ['xlsx'],
  async recognizes({ files }) {
    const [only, second] = files;
    return only !== undefined && !second && (await packingOfFile(only)) === 'zip';
  },
  read: (source, options) => readSoleFile(source, FILE_NAME, (file) => readWorkbook(file, options)),
};

async function* readWorkbook(file: SourceFile, options: ReadOptions): Batches {
  if ((await packingOfFile(file)) !== 'zip') throw notWorkbook(file.path, 'is not an xlsx workbook');
  const archive = await openZipFile(file);
  try {
    const workbook = await openWorkbook(file.path, archive.files);
    options.onGlimpse?.({ sheets: workbook.sheets.flatMap(({ name, part }) => (part ? name : [])) });
    const { part, warnings } = await chooseSheet(workbook, options.sheet);
    if (!part) return;
    const layout = chooseLayout(await firstRows(part, workbook, SAMPLE.rows), options);
    yield [...warnings, ...layout.problems];
    const rows: Rows = async function* () {
      for await (const batch of rowsOf(part, workbook)) yield batch.flatMap((row) => checked(row, layout));
    };
    yield* readTable(rows, layout, options);
  } finally {
    await archive.close();
  }
}

/** The sheet that the user named, or else the first visible one that holds anything. */
async function chooseSheet(workbook: Workbook, wanted?: string): Promise<{ part?: SourceFile; warnings: Problem[] }> {
  const { sheets } = workbook;
  if (wanted !== undefined) {
    const fold = (name: string) => tidy(name).toLowerCase();
    const part = (sheets.find(({ name }) => fold(name) === fold(wanted)) ?? sheets[Number(wanted) - 1])?.part;
    if (part) return { part, warnings: [] };
    const names = sheets.filter((sheet) => sheet.part).map(({ name }) => quoted(name));
    throw unreadable('unknown-sheet', `There is no sheet ${quoted(wanted)}. Give --sheet one of ${names.join(', ')}.`);
  }
  const used: Sheet[] = [];
  for (const sheet of sheets) if (sheet.part && (await firstRows(sheet.part, workbook, 1)).length > 0) used.push(sheet);
  const chosen = used.find(({ hidden }) => !hidden) ?? used[0];
  const warnings = used.flatMap((sheet) => {
    if (!chosen || sheet === chosen) return [];
    const message = `Only ${quoted(chosen.name)} was read. To import the ${sheet.hidden ? 'hidden ' : ''}sheet ${quoted(sheet.name)}, name it with --sheet.`;
    return warning('sheet-skipped', message);
  });
  return { part: chosen?.part, warnings };
}

async function firstRows(part: SourceFile, workbook: Workbook, count: number): Promise<Row[]> {
  const rows: Row[] = [];
  let characters = 0;
  for await (const batch of rowsOf(part, workbook)) {
    for (const row of batch) {
      characters += row.cells.reduce((sum, cell) => sum + cell.length, 0);
      if (rows.push(row) >= count || characters >= SAMPLE.characters) return rows;
    }
  }
  return rows;
}

/** A date or a logical value is at home in a column of metadata. Anywhere else it may have been a word. */
function checked(row: SheetRow, { columns = [], above = 0 }: Layout): (Row | Problem)[] {
  const { line, cells, doubts } = row;
  if (line <= above) return [row];
  const problems = doubts.flatMap(({ position, doubt }) => {
    const role = columns[position]?.role;
    if (role === 'ignore' || (role === 'field' && (doubt === 'date-cell' || doubt === 'logical-cell'))) return [];
    const message = `Cell ${addressOf(position, line)} holds ${quoted(cells[position] ?? '')}, ${DOUBTS[doubt]}`;
    return (doubt === 'logical-cell' ? warning : problem)(doubt, message, { line });
  });
  return problems.some(isError) ? problems : [...problems, row];
}
