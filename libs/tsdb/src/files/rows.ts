import { counted, quoted, warning, type Place, type Problem } from '#core';
import type { Column, Table } from '../schemas/index.js';
import { decodeCell, invalidEscapeIn, splitRow } from './cells.js';
import { matchDate } from './dates.js';

/** Both lists have one member for each column of the table, however many cells the line has. */
export interface Row {
  /** Decoded; null if empty or missing. */
  cells: (string | null)[];
  /** What PostgreSQL is to store in the typed column; null also if invalid. Equal numbers and dates are spelt alike. */
  values: (string | null)[];
  /** Warnings only: an irregular row is kept. */
  problems: Problem[];
}

type Report = (code: string, complaint: string) => void;

export function readRow(table: Table, raw: string, place: Place = {}): Row {
  const found = splitRow(raw);
  const row: Row = { cells: [], values: [], problems: [] };
  if (found.length !== table.columns.length) {
    const advice = found.length > table.columns.length ? 'Write an @ within a cell as \\s.' : 'The rest read as empty.';
    const message = `The row has ${counted(found.length, 'cell')}, but ${quoted(table.name)} has ${counted(table.columns.length, 'column')}. ${advice}`;
    row.problems.push(warning('cell-count', message, place));
  }
  for (const [index, column] of table.columns.entries()) {
    const text = found[index] ?? '';
    const report: Report = (code, complaint) =>
      row.problems.push(warning(code, `${quoted(text)} in ${quoted(column.name)} ${complaint}`, place));
    if (invalidEscapeIn(text))
      report('invalid-escape', 'has a backslash that is not part of \\\\, \\s or \\n. Double it.');
    const cell = text === '' ? null : decodeCell(text);
    row.cells.push(cell);
    row.values.push(cell === null ? null : valueOf(column, cell, report));
  }
  return row;
}

/** Space around a number or a date is passed over, such as the CR that Windows leaves in a last cell. */
function valueOf({ type }: Column, cell: string, report: Report): string | null {
  if (type === 'string' || type === 'position') return cell;
  return { integer: integerOf, float: floatOf, date: timestampOf }[type](cell.trim(), report);
}

function integerOf(text: string, report: Report): string | null {
  const integer = /^[+-]?0*\d{1,19}$/.test(text) ? BigInt(text) : undefined;
  if (integer !== undefined && BigInt.asIntN(64, integer) === integer) return String(integer);
  report('invalid-integer', 'is not an integer of at most 64 bits, and reads as null.');
  return null;
}

function floatOf(text: string, report: Report): string | null {
  const number = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
  if (Number.isFinite(number)) return String(number);
  report('invalid-float', 'is not a finite number such as 0.25, and reads as null.');
  return null;
}

function timestampOf(text: string, report: Report): string | null {
  const date = matchDate(text);
  if (date?.rest) report('date-cut-short', `reads as ${date.timestamp}. Write a time as in 8-sep-1999 14:30:00.`);
  if (date) return date.timestamp;
  if (/^:?(today|now)/i.test(text))
    report('relative-date', 'depends on when it is read, so it reads as null. Write the date.');
  else report('invalid-date', 'is not a date such as 8-sep-1999, and reads as null.');
  return null;
}
