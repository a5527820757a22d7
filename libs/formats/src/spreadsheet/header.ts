import { counted, problem, quoted, warning, type Problem } from '#core';
import type { VarietyNames } from '../reader.js';
import { couldBeWord, languagesOf, parseHeading, varietyOf, type Column, type Columns } from './columns.js';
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
/** Finding a suggestion takes a search of all language names. */
const UNKNOWN_SHOWN = 25;

/** The first row that mostly names columns, provided that the rows above it do not look like a part of the table. */
export function findHeader(rows: Row[], names: VarietyNames): Header | undefined {
  const isTable = rows.filter((row) => filled(row) > 1).length > rows.length / 2;
  const candidates = rows
    .slice(0, TITLE_ROWS + 1)
    .flatMap((row, index) => (areTitles(rows.slice(0, index), row) ? [headerAt(rows, row, names)] : []))
    .filter(namesItsColumns);
  // A title may be the name of a language.
  return candidates.find(({ row }) => filled(row) > 1) ?? (isTable ? undefined : candidates[0]);
}

/** The row to complain of when no header was found. */
export function intendedHeader(rows: Row[], names: VarietyNames): Header | undefined {
  const row = rows.slice(0, TITLE_ROWS + 1).find((candidate) => filled(candidate) > 1);
  const first = rows[0] && headerAt(rows, rows[0], names);
  return row && first?.known === 0 ? headerAt(rows, row, names) : first;
}

/** One known heading proves little: `big` and `bad` are codes of languages. */
export function namesItsColumns({ row, columns, known }: Header): boolean {
  return columns.some(varietyOf) && known >= filled(row) / 2;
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

function headerAt(rows: Row[], row: Row, names: VarietyNames): Header {
  const index = rows.indexOf(row);
  const warnings: Problem[] = [];
  const columns = row.cells.map((cell) => parseHeading(cell, names));
  const assume = (heading: string, reading: string, otherwise: string) =>
    warnings.push(
      warning('column-assumed', `Column ${quoted(heading)} was read as ${reading}. ${otherwise}`, { line: row.line }),
    );

  for (const [position, heading] of row.cells.entries()) {
    if (columns[position]?.role === 'notes') {
      const message = `Column ${quoted(heading)} was left out. To keep it, make it a column of definitions or metadata.`;
      warnings.push(warning('column-skipped', message, { line: row.line }));
    }
    if (/^pos$/i.test(heading)) assume(heading, 'word classes', 'Name it "class", or "pos-000" for the language.');
    if (!/^(id|no)$/i.test(heading)) continue;
    const variety = names.find(heading);
    if (variety === undefined) continue;
    const values = rows.slice(index + 1).flatMap(({ cells }) => cells[position] || []);
    if (holdsIdentifiers(row, columns, position, values)) {
      columns[position] = { role: 'identifier' };
      assume(heading, 'identifiers', `Name it "identifier", or ${quoted(variety)} for the language.`);
    } else if (columns[position]?.role === 'identifier') {
      columns[position] = { role: 'expression', variety };
      assume(heading, `Indonesian (${variety})`, 'If it holds identifiers, name it "identifier".');
    }
  }
  const known = columns.filter((column) => column && column.role !== 'unknown').length;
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

export function checkHeader(header: Header, names: VarietyNames): Problem[] {
  const { row, columns, titles, warnings } = header;
  const place = { line: row.line };
  const problems = titles.map(skippedTitle);
  if (!namesItsColumns(header)) {
    const message =
      'This row does not name the languages of the columns. A spreadsheet needs a row for each meaning and a column for each language, ' +
      'under a header such as "English,Romanian". If it has no header, name the columns with --varieties.';
    problems.push(problem('no-header', message, place));
  }
  const unknown = columns.flatMap((column) => (column?.role === 'unknown' ? [column.language] : []));
  problems.push(
    ...unknown.slice(0, UNKNOWN_SHOWN).map((name) => problem('unknown-language', names.explain(name), place)),
  );
  if (unknown.length > UNKNOWN_SHOWN) {
    const others = counted(unknown.length - UNKNOWN_SHOWN, 'more heading');
    problems.push(problem('unknown-language', `No language was found for ${others}.`, place));
  }
  if (columns.filter((column) => column?.role === 'identifier').length > 1) {
    problems.push(problem('repeated-column', 'A meaning has one identifier. Keep one such column.', place));
  }
  return [...problems, ...warnings];
}

/** Gives the first language to the columns that need one and name none. */
export function withVarieties({ row, columns }: Header): { columns: Columns; problems: Problem[] } {
  const [first] = languagesOf(columns);
  const problems: Problem[] = [];
  const completed = columns.map((column): Column | undefined => {
    if (!column || varietyOf(column)) return column;
    const { role } = column;
    if (role !== 'definition' && role !== 'domain' && role !== 'metadata') return column;
    const advice = `To choose the language, name it as in "${role}:${first ?? 'eng-000'}".`;
    problems.push(
      first
        ? warning('column-assumed', `Column "${role}" was taken to go with ${first}. ${advice}`, { line: row.line })
        : problem('column-without-language', `Column "${role}" has no language. ${advice}`, { line: row.line }),
    );
    return { role, variety: first };
  });
  return { columns: completed, problems };
}

/** Whether the row could not well be words: it has more to show than one short code. */
export function isPlainlyHeader({ row, known }: Header): boolean {
  return known === filled(row) && (known > 1 || !row.cells.filter(Boolean).every(couldBeWord));
}
