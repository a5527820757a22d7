import type { Reader, ReadOptions, SourceFile } from '../reader.js';
import { readSoleFile, soleFile, type Batches } from '../reading.js';
import type { Line } from '../text/lines.js';
import { firstLine, openText, type TextFile } from '../text/text-file.js';
import { chooseDelimiter, sampleRows } from './delimiter.js';
import { chooseLayout } from './layout.js';
import { RowSplitter } from './rows.js';
import { readTable, SAMPLE, type Rows } from './table.js';

const FILE_NAME = /\.(csv|tsv)$/i;
/** XML, JSON and Toolbox markers, which with --varieties would pass for a list of words. */
const OTHER_FORMAT = /^(<[?!]|<[\w:]+(\s+[\w:]+=|>\s*(<|$))|[{[]\s*(["{[]|$)|\\_?[a-z]+ )/;

/** CSV and TSV, wide or long. */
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

  if (!layout.columns) {
    // With no layout, broken quotes may be the reason.
    const splitter = new RowSplitter(delimiter, width);
    yield [...splitter.write(sample), ...splitter.end()].filter((row) => 'code' in row);
  }
  async function* rows(): ReturnType<Rows> {
    const splitter = new RowSplitter(delimiter, width);
    for await (const lines of text.lines()) yield splitter.write(lines);
    yield splitter.end();
  }
  yield* readTable(rows, layout, options);
}

async function sampleOf(text: TextFile): Promise<Line[]> {
  const sample: Line[] = [];
  let characters = 0;
  for await (const lines of text.lines()) {
    for (const line of lines) {
      if (/^[\s,;]*$/.test(line.text)) continue;
      characters += line.text.length;
      if (sample.push(line) >= SAMPLE.rows || characters >= SAMPLE.characters) return sample;
    }
  }
  return sample;
}
