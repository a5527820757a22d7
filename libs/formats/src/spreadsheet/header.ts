import { quoted, warning, type Problem } from '#core';
import type { VarietyNames } from '../reader.js';
import { couldBeWord, hasRole, isLong, parseHeading, type Columns } from './columns.js';
import { asLong, isGenericHeading } from './long-columns.js';
import { keyOf, mapOption, mappedColumn, type Mapping } from './mapping.js';
import type { Row } from './rows.js';

export interface Header {
  row: Row;
  columns: Columns;
  /** How many headings were understood. */
  known: number;
  /** The rows before it. */
  titles: Row[];
  /** What was assumed about the headings. */
  warnings: Problem[];
}

export const TITLE_ROWS = 10;

/** The first row that mostly names columns, provided that the rows above it do not look like a part of the table. */
export function findHeader(rows: Row[], names: VarietyNames, mapping: Mapping): Header | undefined {
  if (mapping.header !== undefined) {
    const row = rows.find(({ line }) => line === mapping.header);
    return row && headerAt(rows, row, names, mapping);
  }
  const isTable = rows.filter((row) => filled(row) > 1).length > rows.length / 2;
  const candidates = rows
    .slice(0, TITLE_ROWS + 1)
    .flatMap((row, index) => (areTitles(rows.slice(0, index), row) ? [headerAt(rows, row, names, mapping)] : []))
    .filter((header) => namesItsColumns(header, mapping));
  // A title may be the name of a language.
  return candidates.find(({ row }) => filled(row) > 1) ?? (isTable ? undefined : candidates[0]);
}

/** One known heading proves little: `big` and `bad` are codes of languages. */
function namesItsColumns({ row, columns }: Header, { byName, byPosition }: Mapping): boolean {
  if (row.cells.some((cell, position) => !byPosition.has(position) && byName.has(keyOf(cell)))) return true;
  const headed = columns.flatMap((column) => (column && !column.mapped ? column : []));
  if (isLong(columns) && hasRole(headed, 'form', 'language')) return true;
  const languages = headed.filter(({ variety }) => variety).map(({ name }) => name);
  if (languages.filter((name) => !couldBeWord(name)).length > 1) return true;
  const unknown = headed.filter(({ role }) => role === 'unknown').length;
  // Whoever heads columns with codes takes them from one list, as "yes, no, maybe" does not.
  if (unknown > 0 && languages.every(couldBeWord) && new Set(languages.map(({ length }) => length)).size > 1)
    return false;
  return languages.length > 0 && unknown <= headed.length / 2;
}

/** Whether a row over columns that were all mapped by number is made of headings, as "Word, Translation" is. */
export function looksLikeHeadings({ cells }: Row, names: VarietyNames): boolean {
  const headings = cells.filter(Boolean);
  const isHeading = (cell: string) => isGenericHeading(cell) || parseHeading(cell, names)?.role !== 'unknown';
  return headings.length > 1 && headings.every(isHeading) && !headings.every(couldBeWord);
}

export function filled({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

/** Titles are narrower than the header, or stand together at the top with an empty line below. */
function areTitles(above: Row[], header: Row): boolean {
  const last = above.at(-1);
  if (!last || above.every((row) => filled(row) < filled(header))) return true;
  return header.line > last.line + 1 && filled(header) > 1 && above.every((row, index) => row.line <= index + 2);
}

export function headerAt(rows: Row[], row: Row, names: VarietyNames, mapping: Mapping): Header {
  const index = rows.indexOf(row);
  const warnings: Problem[] = [];
  const wide = row.cells.map((cell, position) => {
    const headed = parseHeading(cell, names);
    return mappedColumn(mapping, position, cell, headed) ?? headed;
  });
  for (const [position, column] of mapping.byPosition) wide[position] ??= column;
  const columns = asLong(row.cells, wide, names) ?? wide;
  const assume = (heading: string, reading: string, otherwise: string) =>
    warnings.push(
      warning('column-assumed', `Column ${quoted(heading)} was read as ${reading}. ${otherwise}`, { line: row.line }),
    );

  for (const [position, heading] of row.cells.entries()) {
    if (columns[position]?.mapped || columns !== wide) continue;
    const coded = /^[A-Z][a-zA-Z]{2}$/.test(heading) ? columns[position]?.variety : undefined;
    // Among names in full, "Age" or "Tag" is more likely a word than a code.
    if (coded && columns.some((column) => column?.role === 'expression' && !couldBeWord(column.name))) {
      assume(heading, `the language ${coded}`, `If it is none, give ${mapOption(heading, 'metadata')}.`);
    }
    if (/^pos$/i.test(heading)) assume(heading, 'word classes', 'Name it "class", or "pos-000" for the language.');
    if (!/^(id|no)$/i.test(heading)) continue;
    const variety = names.find(heading);
    if (variety === undefined) continue;
    const values = rows.slice(index + 1).flatMap(({ cells }) => cells[position] || []);
    if (holdsIdentifiers(row, columns, position, values)) {
      columns[position] = { role: 'identifier', name: heading };
      assume(heading, 'identifiers', `Name it "identifier", or ${quoted(variety)} for the language.`);
    } else if (columns[position]?.role === 'identifier') {
      columns[position] = { role: 'expression', name: heading, variety };
      assume(heading, `Indonesian (${variety})`, 'If it holds identifiers, name it "identifier".');
    }
  }
  const known = columns.filter((column, position) => row.cells[position] && column?.role !== 'unknown').length;
  return { row, columns, known, titles: rows.slice(0, index), warnings };
}

/** `id` is also the code of Indonesian, and `No` of Norwegian. */
function holdsIdentifiers({ cells }: Row, columns: Columns, position: number, values: string[]): boolean {
  if (columns.some((column, other) => other !== position && column?.role === 'identifier')) return false;
  if (values.filter((value) => /\d/.test(value)).length > values.length / 2) return true;
  const amongShortCodes = cells.every((cell, other) => columns[other]?.role !== 'expression' || cell.length === 2);
  return columns[position]?.role === 'identifier' && position === cells.findIndex(Boolean) && !amongShortCodes;
}

export function skippedTitle({ line, cells }: Row): Problem {
  const title = quoted(cells.filter(Boolean).join(' '));
  return warning('title-skipped', `${title} stands above the table and was skipped.`, { line });
}

/** Whether the row could not well be words: it has more to show than one short code. */
export function isPlainlyHeader({ row, known }: Header): boolean {
  return known === filled(row) && (known > 1 || !row.cells.filter(Boolean).every(couldBeWord));
}
