import { Refusal, warning, type Problem } from '#core';
import type { ReadOptions } from '../reader.js';
import type { Line } from '../text/lines.js';
import { findHeader } from './header.js';
import { declaredDelimiter, RowSplitter, type Row } from './rows.js';

/** Chooses from the first lines. A name is only a hint: much of Europe saves "CSV" with semicolons. */
export function chooseDelimiter(
  sample: Line[],
  fileName: string,
  options: ReadOptions & { format?: string },
): { delimiter: string; warnings: Problem[] } {
  const declared = declaredDelimiter(sample[0]) ?? (options.format === 'tsv' ? '\t' : undefined);
  if (declared) return { delimiter: declared, warnings: [] };

  const usual = options.format === 'csv' || /\.csv$/i.test(fileName) ? ',' : '\t';
  const [best, second] = [...new Set(['\t', usual, ',', ';'])]
    .map((delimiter) => ({ delimiter, fit: fitOf(sample, delimiter, options) }))
    .sort((a, b) => b.fit - a.fit);
  if (!best?.fit) return { delimiter: usual, warnings: [] };

  const isToss = best.delimiter !== '\t' && best.fit === second?.fit;
  const message = `Both commas and semicolons could part the cells; commas were used. For semicolons, begin the file with the line "sep=;".`;
  return { delimiter: best.delimiter, warnings: isToss ? [warning('delimiter-assumed', message)] : [] };
}

export function sampleRows(sample: Line[], delimiter: string, width?: number): Row[] {
  const splitter = new RowSplitter(delimiter, width);
  return [...splitter.write(sample), ...splitter.end()].filter((row) => 'cells' in row);
}

/** The number of headings understood, if there is a header; else the share of rows that part into enough cells. */
function fitOf(sample: Line[], delimiter: string, { names, varieties = [] }: ReadOptions): number {
  let rows: Row[];
  try {
    rows = sampleRows(sample, delimiter);
  } catch (error) {
    // A limit that is passed under one delimiter says nothing of another.
    if (error instanceof Refusal) return 0;
    throw error;
  }
  const known = findHeader(rows, names)?.known ?? 0;
  if (known > 1) return known;
  // In a list of one language, a comma or a semicolon is a part of the text.
  if (delimiter !== '\t' && (varieties.length === 1 || (known === 1 && rows[0]?.cells.length === 1))) return 0;
  const parted = rows.filter(({ cells }) => cells.length > 1);
  const exact = parted.filter(({ cells }) => delimiter === '\t' || cells.length === varieties.length);
  return (parted.length + exact.length) / (2 * rows.length || 1);
}
