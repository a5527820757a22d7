import { warning, type Problem } from '#core';
import type { ReadOptions } from '../reader.js';
import type { Batches } from '../reading.js';
import { isLong } from './columns.js';
import { parseRow } from './entries.js';
import type { Layout } from './layout.js';
import { LongTable } from './long.js';
import type { Row } from './rows.js';
import { Synonyms } from './synonyms.js';

/** Reads from the first row, as often as needed. */
export type Rows = () => AsyncIterable<(Row | Problem)[]>;

/** How much is looked at to find the delimiter and the header. */
export const SAMPLE = { rows: 100, characters: 1_000_000 };

/** The entries of a table, whatever kind of file its rows come from. */
export async function* readTable(rows: Rows, layout: Layout, options: ReadOptions): Batches {
  const { columns, mapping } = layout;
  if (!columns) return;
  const synonyms = new Synonyms(mapping.separators);
  async function* body(): ReturnType<Rows> {
    for await (const batch of rows()) yield batch.flatMap((row) => inBody(row, layout));
  }

  if (isLong(columns)) yield* new LongTable(columns, synonyms).read(body, mapping, options);
  else {
    for await (const batch of body()) {
      yield batch.flatMap((row) => ('cells' in row ? parseRow(row, columns, synonyms) : row));
    }
  }
  // An export names its columns by UID, and its commas are text.
  const isExport = layout.header?.cells.some((heading) => /^[a-z]{3}-\d{3}$/.test(heading));
  if (!isExport) yield synonyms.warnings();
}

function inBody(row: Row | Problem, { header, above = 0 }: Layout): (Row | Problem)[] {
  if ('code' in row) return [row];
  if (row.line <= above) return [];
  if (header && header.cells.length > 1 && header.cells.every((cell, position) => cell === row.cells[position])) {
    return [warning('header-skipped', 'This row repeats the header and was skipped.', { line: row.line })];
  }
  return [row];
}
