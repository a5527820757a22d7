import { unreadable } from '../reading.js';
import type { Row } from '../spreadsheet/rows.js';
import type { Column } from './columns.js';
import type { Dialect } from './metadata.js';
import { COMPONENTS, type Component } from './terms.js';

type Columns = Map<string, Column>;

const MAX_TITLE_ROWS = 10;

/** Finds the header among the first rows of a table: the first that has all the required properties. */
export class Header {
  titleRows = 0;
  private columns?: Columns;
  private rowsToCome: number;
  /** What the likeliest row so far lacks. */
  private missing: string[];

  constructor(
    dialect: Dialect,
    private readonly component: Component,
    private readonly required: string[],
    private readonly columnsOf: (headings?: string[]) => Columns,
  ) {
    this.missing = required;
    this.rowsToCome = dialect.headerRowCount ?? (dialect.header === false ? 0 : 1);
    if (this.rowsToCome > 0) return;
    this.consider(columnsOf());
    this.requireFound();
  }

  /** Nothing for a row of the header, or above it. */
  columnsFor({ cells }: Row): Columns | undefined {
    if (this.rowsToCome === 0) return this.columns;
    if (!this.columns) this.consider(this.columnsOf(cells));
    if (this.columns) this.rowsToCome--;
    else if (++this.titleRows > MAX_TITLE_ROWS) this.requireFound();
    return undefined;
  }

  requireFound(): void {
    if (this.columns) return;
    const usual: Record<string, string> = COMPONENTS[this.component].columns;
    const names = this.missing.map((property) => usual[property] ?? property).join(', ');
    throw unreadable('missing-column', `This ${this.component} has no column for ${names}. Check its header.`);
  }

  private consider(columns: Columns): void {
    const missing = this.required.filter((property) => !columns.has(property));
    if (missing.length < this.missing.length) this.missing = missing;
    if (missing.length === 0) this.columns = columns;
  }
}
