import { quoted, Refusal, warning, type Problem } from '#core';
import type { ReadOptions } from '../reader.js';
import type { Line } from '../text/lines.js';
import { findHeader } from './header.js';
import { parseMapping } from './mapping.js';
import { declaredDelimiter, RowSplitter, type Row } from './rows.js';

interface Choice {
  delimiter: string;
  warnings: Problem[];
}

interface Trial {
  delimiter: string;
  /** How many headings are understood. */
  headings: number;
  /** From 0 to 1: how well the rows part into the cells that are expected. */
  fit: number;
}

/** Chooses from the first lines. A name is only a hint: much of Europe saves "CSV" with semicolons. */
export function chooseDelimiter(sample: Line[], fileName: string, options: ReadOptions & { format?: string }): Choice {
  const declared = declaredDelimiter(sample[0]) ?? (options.format === 'tsv' ? '\t' : undefined);
  if (declared) return { delimiter: declared, warnings: [] };

  const usual = options.format === 'csv' || /\.csv$/i.test(fileName) ? ',' : '\t';
  const trials = ['\t', ',', ';'].map((delimiter) => tryDelimiter(sample, delimiter, options));
  const [headed] = trials.toSorted((a, b) => b.headings - a.headings);
  if (headed && headed.headings > 1) return { delimiter: headed.delimiter, warnings: [] };

  const [best, second] = trials.toSorted((a, b) => b.fit - a.fit);
  if (!best?.fit) return { delimiter: usual, warnings: [] };
  if (best.delimiter === '\t') return { delimiter: '\t', warnings: [] };

  const isOneColumn = options.varieties?.length ? options.varieties.length === 1 : headed?.headings === 1;
  const { byPosition, byName } = parseMapping(options);
  const isOneLanguage = isOneColumn && byPosition.size + byName.size === 0;
  if (isOneLanguage) return assume(usual, best.delimiter !== usual && best.fit > 0.25 ? best.delimiter : undefined);
  return assume(best.delimiter, second?.fit === best.fit ? second.delimiter : undefined);
}

function assume(delimiter: string, rival: string | undefined): Choice {
  if (rival === undefined) return { delimiter, warnings: [] };
  const message = `${quoted(rival)} was read as a part of the text. If it parts the cells, begin the file with the line "sep=${rival}".`;
  return { delimiter, warnings: [warning('delimiter-assumed', message)] };
}

export function sampleRows(sample: Line[], delimiter: string, width?: number): Row[] {
  const splitter = new RowSplitter(delimiter, width);
  return [...splitter.write(sample), ...splitter.end()].filter((row) => 'cells' in row);
}

function tryDelimiter(sample: Line[], delimiter: string, options: ReadOptions): Trial {
  const { names, varieties } = options;
  let rows: Row[] = [];
  try {
    rows = sampleRows(sample, delimiter);
  } catch (error) {
    // A limit that is passed under one delimiter says nothing of another.
    if (!(error instanceof Refusal)) throw error;
  }
  const parted = rows.filter(({ cells }) => cells.length > 1);
  // Text seldom holds a tab, so a row with one counts in full whatever its width.
  const expected = parted.filter(({ cells }) => delimiter === '\t' || cells.length === varieties?.length);
  const fit = (parted.length + expected.length) / (2 * rows.length || 1);
  return { delimiter, headings: findHeader(rows, names, parseMapping(options))?.known ?? 0, fit };
}
