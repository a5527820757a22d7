import type { Problem } from '#core';
import type { Omissions } from '../omissions.js';
import { declaredDelimiter, RowSplitter, type Row } from '../spreadsheet/rows.js';
import type { Line } from '../text/lines.js';
import type { TextFile } from '../text/text-file.js';
import type { Dialect } from './metadata.js';

const SAMPLE_LINES = 10;

/** The rows of a table, its header among them, as its CSVW dialect says to split them. */
export async function* rowsOf(
  text: TextFile,
  dialect: Dialect,
  omissions: Omissions,
): AsyncGenerator<(Row | Problem)[]> {
  const { commentPrefix = '#', quoteChar = '"', doubleQuote = true, skipRows = 0, skipColumns = 0 } = dialect;
  const splitter = new RowSplitter(await delimiterOf(text, dialect));
  const swapQuotes = swapperOf(quoteChar);
  let inQuotes = false;

  const prepare = ({ number, text: written }: Line): Line[] => {
    if (number <= skipRows) return [];
    if (commentPrefix && !inQuotes && written.startsWith(commentPrefix)) {
      omissions.add('comment lines');
      return [];
    }
    const swapped = swapQuotes(written);
    const line = doubleQuote ? swapped : swapped.replace(/\\(["\\])/g, (_, kept) => (kept === '"' ? '""' : '\\'));
    if (commentPrefix && line.split('"').length % 2 === 0) inQuotes = !inQuotes;
    return [{ number, text: line }];
  };
  const finish = (row: Row | Problem) =>
    'cells' in row ? { line: row.line, cells: row.cells.slice(skipColumns).map(swapQuotes) } : row;

  for await (const lines of text.lines()) yield splitter.write(lines.flatMap(prepare)).map(finish);
  yield splitter.end().map(finish);
}

/** The splitter knows only `"`, so the dialect's own quote changes places with it. No text holds a zero byte. */
function swapperOf(quoteChar: string | null): (text: string) => string {
  if (quoteChar === '"') return (text) => text;
  const quote = quoteChar ?? '\0';
  return (text) =>
    text
      .split('"')
      .map((part) => part.replaceAll(quote, '"'))
      .join(quote);
}

/** A spreadsheet may have saved the table with another delimiter than the metadata names. */
async function delimiterOf(text: TextFile, { delimiter = ',', skipRows = 0 }: Dialect): Promise<string> {
  const sample: Line[] = [];
  for await (const lines of text.lines()) {
    sample.push(...lines.filter(({ number }) => number > skipRows).slice(0, SAMPLE_LINES - sample.length));
    if (sample.length === SAMPLE_LINES) break;
  }
  const linesWith = (candidate: string) => sample.filter((line) => line.text.includes(candidate)).length;
  const [likeliest = delimiter] = [delimiter, '\t', ';', ','].sort((a, b) => linesWith(b) - linesWith(a));
  return declaredDelimiter(sample[0]) ?? likeliest;
}
