import { counted, problem, type Problem } from '#core';
import { LIMITS } from '../limits.js';
import { unreadable } from '../reading.js';
import type { Line } from '../text/lines.js';

export interface Row {
  /** Where the row begins. */
  line: number;
  /** Trimmed, and without the empty ones at the end. */
  cells: string[];
}

/** A place in the lines at hand. */
interface Position {
  index: number;
  column: number;
}

const SEPARATOR_LINE = /^"?sep=(.)"?[\s,;]*$/i;
const OPENING_QUOTE = / *"/y;

/** The delimiter that a first line such as `sep=;` names for Excel. */
export function declaredDelimiter(line: Line | undefined): string | undefined {
  return line?.number === 1 ? SEPARATOR_LINE.exec(line.text)?.[1] : undefined;
}

/**
 * Splits lines into rows as RFC 4180 says, and leaves out the empty ones. It is our own because a CSV library cannot go
 * back to the line after a quote that never closed, nor tell Excel's quotes in a TSV file from those of the text.
 */
export class RowSplitter {
  private lines: Line[] = [];
  private ended = false;

  /** `width` is the number of columns known so far. */
  constructor(
    private readonly delimiter: string,
    private width = 0,
  ) {}

  write(lines: Line[]): (Row | Problem)[] {
    this.lines = this.lines.concat(declaredDelimiter(lines[0]) ? lines.slice(1) : lines);
    const rows: (Row | Problem)[] = [];
    let index = 0;
    while (index < this.lines.length) {
      const parsed = this.rowAt(index);
      if (parsed === 'unfinished') break;
      if (!('cells' in parsed.row) || parsed.row.cells.length > 0) rows.push(parsed.row);
      index = parsed.last + 1;
    }
    this.lines = this.lines.slice(index);
    return rows;
  }

  end(): (Row | Problem)[] {
    this.ended = true;
    return this.write([]);
  }

  private rowAt(first: number): { row: Row | Problem; last: number } | 'unfinished' {
    const line = this.numberAt(first);
    const cells: string[] = [];
    let length = 0;
    for (let at: Position = { index: first, column: 0 }; ;) {
      const cell = this.cellAt(at, cells.length);
      if (cell === 'unfinished') return cell;
      if (cell === 'unclosed') return { row: unclosedQuote(this.numberAt(at.index), cells.length), last: at.index };
      cells.push(cell.text.trim());
      length += cell.text.length;
      checkLimits(line, cell.text.length, cells.length, length);
      at = { index: cell.end.index, column: cell.end.column + 1 };
      if (at.column <= this.textAt(at.index).length) continue;

      this.width = Math.max(this.width, cells.length);
      while (cells.at(-1) === '') cells.pop();
      return { row: { line, cells }, last: at.index };
    }
  }

  private cellAt(at: Position, cellsBefore: number): { text: string; end: Position } | 'unfinished' | 'unclosed' {
    const text = this.textAt(at.index);
    const plainEnd = this.nextDelimiter(at);
    const plain = { text: text.slice(at.column, plainEnd.column), end: plainEnd };
    OPENING_QUOTE.lastIndex = at.column;
    if (!OPENING_QUOTE.test(text)) return plain;

    const quoted = this.quotedFrom({ index: at.index, column: OPENING_QUOTE.lastIndex });
    if (quoted === 'unfinished') return quoted;
    if (quoted === 'unclosed') return this.delimiter === '\t' ? plain : quoted;

    const { index, column } = quoted.after;
    const end = this.nextDelimiter(quoted.after);
    const fillsCell = this.textAt(index).slice(column, end.column).trim() === '';
    if (fillsCell && (index === at.index || this.fitsTable(end, cellsBefore))) return { text: quoted.text, end };
    // Quotes around only a part of a cell, as in `"Big" Ben`, belong to its text.
    return this.delimiter === '\t' || (index === at.index && column <= plainEnd.column) ? plain : 'unclosed';
  }

  /** Reads up to the closing quote. Between tabs a quote is often just text, so there it never reaches past a tab. */
  private quotedFrom(start: Position): { text: string; after: Position } | 'unfinished' | 'unclosed' {
    let content = '';
    for (let { index, column } = start; index < this.lines.length; index++, column = 0) {
      const text = this.textAt(index);
      let quote = text.indexOf('"', column);
      while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
      const part = text.slice(column, quote < 0 ? undefined : quote);
      if (this.delimiter === '\t' && part.includes('\t')) return 'unclosed';
      content += part;
      if (quote >= 0) return { text: content.replaceAll('""', '"'), after: { index, column: quote + 1 } };
      if (content.length > LIMITS.cellCharacters) return 'unclosed';
      content += '\n';
    }
    return this.ended ? 'unclosed' : 'unfinished';
  }

  /** Two stray quotes in a TSV file would join two rows into one that is wider than the table. */
  private fitsTable({ index, column }: Position, cellsBefore: number): boolean {
    if (this.delimiter !== '\t') return true;
    return this.width > 1 && cellsBefore + this.textAt(index).slice(column).split('\t').length <= this.width;
  }

  private nextDelimiter({ index, column }: Position): Position {
    const text = this.textAt(index);
    const found = text.indexOf(this.delimiter, column);
    return { index, column: found < 0 ? text.length : found };
  }

  private textAt(index: number): string {
    return this.lines[index]?.text ?? '';
  }

  private numberAt(index: number): number {
    return this.lines[index]?.number ?? 0;
  }
}

function unclosedQuote(line: number, cellsBefore: number): Problem {
  const message = `The quote that opens cell ${cellsBefore + 1} does not close it. Close it, and write "" for a quote in the text.`;
  return problem('unclosed-quote', message, { line });
}

function checkLimits(line: number, cellLength: number, cells: number, rowLength: number): void {
  const refuse = (code: string, what: string) => unreadable(code, `${what}. Check the file's format.`, line);
  if (cellLength > LIMITS.cellCharacters) {
    throw refuse('cell-too-long', `Cell ${cells} is longer than ${counted(LIMITS.cellCharacters, 'character')}`);
  }
  if (cells > LIMITS.columns)
    throw refuse('too-many-columns', `This row has more than ${counted(LIMITS.columns, 'cell')}`);
  if (rowLength > LIMITS.lineCharacters) {
    throw refuse('line-too-long', `This row is longer than ${counted(LIMITS.lineCharacters, 'character')}`);
  }
}
