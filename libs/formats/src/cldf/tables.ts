import { posix } from 'node:path';
import { counted, problem, quoted, warning, type Problem } from '#core';
import { Omissions } from '../omissions.js';
import type { Entry, ReadOptions, Source, SourceFile } from '../reader.js';
import { unreadable, type Batches } from '../reading.js';
import { withoutGzipSuffix } from '../sources/gzip.js';
import { openText } from '../text/text-file.js';
import { columnsOf } from './columns.js';
import { inFile, type Dataset } from './dataset.js';
import { rowsOf } from './dialect.js';
import { Header } from './header.js';
import { pathOf, type TableDescription } from './metadata.js';
import { TableRow } from './table-row.js';
import { COMPONENTS, type Component } from './terms.js';
import { readUnzipped, TABLE_SUFFIXES } from './zipped-table.js';

type RowReader = (row: TableRow) => (Entry | Problem)[];

/** The tables of a dataset, read row by row. */
export class Tables {
  readonly omissions = new Omissions();
  private readonly unread: Set<TableDescription>;

  constructor(
    readonly source: Source,
    readonly dataset: Dataset,
    readonly options: ReadOptions,
  ) {
    this.unread = new Set(dataset.metadata.tables);
  }

  has(component: Component): boolean {
    return this.describe(component) !== undefined;
  }

  /** `required` are the properties that the table must have columns for. */
  async *read(component: Component, required: string[], take: RowReader): Batches {
    const table = this.describe(component);
    if (!table)
      throw unreadable('missing-table', `The dataset has no ${component}. Add its ${COMPONENTS[component].url}.`);
    this.unread.delete(table);
    const file = this.fileOf(table);
    const place = file.path === this.source.name ? {} : { file: file.path };
    try {
      for await (const batch of readUnzipped(file, (plain) => this.parse(plain, table, component, required, take))) {
        yield batch.map((item) => Object.assign(item, place));
      }
    } catch (error) {
      throw place.file ? inFile(error, file) : error;
    }
  }

  leftOut(): Problem[] {
    for (const table of this.unread) {
      const rows = table['dc:extent'];
      if (rows !== 0) this.omissions.add(rows ? `rows of ${table.url}` : `table ${table.url}`, null, rows);
    }
    return this.omissions.warnings();
  }

  private async *parse(
    file: SourceFile,
    table: TableDescription,
    component: Component,
    required: string[],
    take: RowReader,
  ): Batches {
    const { metadata } = this.dataset;
    const dialect = table.dialect ?? metadata.dialect ?? {};
    const text = await openText(file, this.options.encoding ?? dialect.encoding?.replace(/-sig$/i, ''));
    yield text.warnings;

    const header = new Header(dialect, component, required, (names) => columnsOf(metadata, table, component, names));
    let count = 0;
    for await (const rows of rowsOf(text, dialect, this.omissions)) {
      yield rows.flatMap((row) => {
        if (!('cells' in row)) return row;
        const columns = header.columnsFor(row);
        if (!columns) return [];
        count++;
        if (row.cells.length > columns.size) return tooWide(row.line, row.cells.length, columns.size);
        return take(new TableRow(row, columns, table.url, this.omissions));
      });
    }
    header.requireFound();
    if (header.titleRows > 0) this.omissions.add(`rows above the header of ${table.url}`, null, header.titleRows);
    const stated = table['dc:extent'] ?? count;
    if (count >= stated) return;
    const message = `The metadata promises ${counted(stated, 'row')}, but there are ${count}. Check that the table is whole.`;
    yield [warning('rows-missing', message)];
  }

  private describe(component: Component): TableDescription | undefined {
    return this.dataset.metadata.tables.find((table) => table['dc:conformsTo'] === component);
  }

  private fileOf({ url }: TableDescription): SourceFile {
    const path = pathOf(withoutGzipSuffix(url), posix.dirname(this.dataset.file.path));
    if (path === undefined) {
      const message = `The table ${quoted(url)} is outside the dataset. Put it beside the metadata, and correct its url.`;
      throw unreadable('table-outside-dataset', message);
    }
    const [file] = TABLE_SUFFIXES.flatMap((suffix) =>
      this.source.files.filter((each) => posix.normalize(each.path).normalize() === path.normalize() + suffix),
    );
    if (file) return file;
    throw unreadable('missing-table', `The table ${quoted(url)} is missing. Import the dataset's whole folder or zip.`);
  }
}

function tooWide(line: number, cells: number, columns: number): Problem {
  const message = `This row has ${cells} cells for ${counted(columns, 'column')}. Put quotes around a text that holds the delimiter.`;
  return problem('too-many-cells', message, { line });
}
