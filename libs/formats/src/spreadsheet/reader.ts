import { warning, type Problem } from '#core';
import type { Entry, Reader, ReadOptions, SourceFile } from '../reader.js';
import { readSoleFile, soleFile, type Batches } from '../reading.js';
import type { Line } from '../text/lines.js';
import { firstLine, openText, type TextFile } from '../text/text-file.js';
import { chooseDelimiter, sampleRows } from './delimiter.js';
import { parseRow } from './entries.js';
import { chooseLayout, type Layout } from './layout.js';
import { RowSplitter, type Row } from './rows.js';

const FILE_NAME = /\.(csv|tsv)$/i;
/** XML, JSON and Toolbox markers, which with --varieties would pass for a list of words. */
const OTHER_FORMAT = /^(<[?!]|<[\w:]+(\s+[\w:]+=|>\s*(<|$))|[{[]\s*(["{[]|$)|\\_?[a-z]+ )/;
/** How much is looked at to find the delimiter and the header. */
const SAMPLE = { lines: 100, characters: 1_000_000 };

/** CSV and TSV with a row for each meaning and a column for each language. */
export const spreadsheetReader: Reader = {
  formats: ['csv', 'tsv'],
  async recognizes(source) {
    const file = soleFile(source, FILE_NAME);
    return file !== undefined && (FILE_NAME.test(file.path) || !OTHER_FORMAT.test(await firstLine(file)));
  },
  read: (source, options) => readSoleFile(source, FILE_NAME, (file) => readRows(file, options)),
};

async function* readRows(file: SourceFile, options: ReadOptions & { format?: string }): Batches {
  const text = await openText(file, options.encoding);
  const sample = await sampleOf(text);
  const { delimiter, warnings } = chooseDelimiter(sample, file.path, options);
  const width = options.varieties?.length;
  const layout = chooseLayout(sampleRows(sample, delimiter, width), options);
  yield [...text.warnings, ...warnings, ...layout.problems];

  const splitter = new RowSplitter(delimiter, width);
  if (!layout.columns) {
    // With no layout, broken quotes may be the reason.
    yield [...splitter.write(sample), ...splitter.end()].filter((row) => 'code' in row);
    return;
  }
  for await (const lines of text.lines()) yield splitter.write(lines).flatMap((row) => interpret(row, layout));
  yield splitter.end().flatMap((row) => interpret(row, layout));
}

function interpret(row: Row | Problem, { columns = [], header, above = 0 }: Layout): (Entry | Problem)[] {
  if ('code' in row) return [row];
  if (row.line <= above) return [];
  if (header && header.cells.length > 1 && header.cells.every((cell, position) => cell === row.cells[position])) {
    return [warning('header-skipped', 'This row repeats the header and was skipped.', { line: row.line })];
  }
  return parseRow(row, columns);
}

async function sampleOf(text: TextFile): Promise<Line[]> {
  const sample: Line[] = [];
  let characters = 0;
  for await (const lines of text.lines()) {
    for (const line of lines) {
      if (/^[\s,;]*$/.test(line.text)) continue;
      characters += line.text.length;
      if (sample.push(line) >= SAMPLE.lines || characters >= SAMPLE.characters) return sample;
    }
  }
  return sample;
}
