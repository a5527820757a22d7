import { counted, problem, quoted, warning, type Problem, type VarietyUid } from '#core';
import type { ReadOptions } from '../reader.js';
import { couldBeWord, isLong, languagesOf, type Columns } from './columns.js';
import {
  filled,
  headerAt,
  isPlainlyHeader,
  looksLikeHeadings,
  skippedTitle,
  TITLE_ROWS,
  type Header,
} from './header.js';
import type { Mapping } from './mapping.js';
import type { Row } from './rows.js';

/** Where the entries of a table begin and what its columns hold, as its header, --varieties or --map have it. */
export interface Arrangement {
  /** Absent when nothing can be made of the rows. */
  columns?: Columns;
  header?: Row;
  /** The line of the last row that stands above the entries. */
  above?: number;
  problems: Problem[];
}

export function namedLayout({ row, columns, titles, warnings }: Header): Arrangement {
  return { columns, header: row, above: row.line, problems: [...titles.map(skippedTitle), ...warnings] };
}

/** Columns mapped by number. The varieties, if there are any, are those of the other columns in order. */
export function numberedLayout(rows: Row[], mapping: Mapping, { names, varieties = [] }: ReadOptions): Arrangement {
  const titles = titlesOf(rows);
  const first = rows[titles.length];
  const columns: Columns = [];
  for (const [position, column] of mapping.byPosition) columns[position] = column;
  const unnamed = usedPositions(rows.slice(titles.length)).filter((position) => !columns[position]);
  for (const variety of isLong(columns) ? [] : varieties) {
    columns[unnamed.shift() ?? columns.length] = { role: 'expression', name: variety, variety };
  }
  if (unnamed[0] !== undefined) {
    const message = `The map leaves ${counted(unnamed.length, 'column')} without a role: ${quoted(unnamed.map((position) => position + 1).join(', '))}. Give each one, as in --map ${unnamed[0] + 1}=ignore. If line ${first?.line ?? 1} is a header, say so with --map header=${first?.line ?? 1}.`;
    return { problems: [problem('missing-column', message)] };
  }
  if (!first || mapping.header === 'none' || !looksLikeHeadings(first, names)) {
    return { columns, above: titles.at(-1)?.line, problems: titles.map(skippedTitle) };
  }
  const message = `${quoted(first.cells.join(', '))} was read as a header. If it holds words, give --map header=none.`;
  const header = headerAt(rows, first, names, mapping);
  return namedLayout({
    ...header,
    columns: Array.from(columns, (column, position) => (column?.mapped ? header.columns[position] : column)),
    warnings: [warning('header-skipped', message, { line: first.line })],
  });
}

function usedPositions(rows: Row[]): number[] {
  const used = new Set(rows.flatMap(({ cells }) => cells.flatMap((cell, position) => (cell ? [position] : []))));
  return [...used].sort((a, b) => a - b);
}

/** The user named the varieties, so the first row is words unless it names those very languages. */
export function givenLayout(rows: Row[], header: Header | undefined, varieties: VarietyUid[]): Arrangement {
  const headerless = headerlessLayout(rows, varieties);
  if (!header) return headerless;

  const named = languagesOf(header.columns).map(languageOf);
  const given = varieties.map(languageOf);
  const place = { line: header.row.line };
  const headings = header.row.cells.filter(Boolean);
  const shown = quoted(headings.join(', '));
  if (isPlainlyHeader(header) && named.join() === given.join()) {
    const layout = namedLayout({ ...header, columns: renamed(header.columns, varieties) });
    const skipped = warning('header-skipped', `${shown} names the languages, so it was read as a header.`, place);
    return { ...layout, problems: [...layout.problems, skipped] };
  }
  if (isPlainlyHeader(header) && named.toSorted().join() === given.toSorted().join()) {
    const message = `The header ${shown} has the languages in another order than --varieties. Leave that option out.`;
    return { problems: [problem('header-conflict', message, place)] };
  }
  const namesGivenLanguage = named.some((language, position) => language === given[position]);
  if (namesGivenLanguage || (isPlainlyHeader(header) && !headings.some(couldBeWord))) {
    const message = `${shown} was read as words. If it is a header, delete it or leave out --varieties.`;
    headerless.problems.push(warning('possible-header', message, place));
  }
  return headerless;
}

function headerlessLayout(allRows: Row[], varieties: VarietyUid[]): Arrangement {
  const titles = varieties.length > 1 ? titlesOf(allRows) : [];
  const rows = allRows.slice(titles.length);
  const problems = titles.map(skippedTitle);
  const [first, second] = rows;
  if (first && second && filled(first) === 1 && varieties.length > 1) {
    const message = `${quoted(first.cells.join(''))} stands alone and was read as a word. If it is a title, delete it.`;
    problems.push(warning('possible-title', message, { line: first.line }));
  }

  const positions = usedPositions(rows);
  const hasGaps = positions.length === varieties.length && positions.some((position, index) => position !== index);
  if (hasGaps) {
    const numbers = positions.map((position) => position + 1).join(', ');
    problems.push(warning('column-assumed', `Empty columns were skipped: the words were read from ${numbers}.`));
  }
  const columns: Columns = [];
  for (const [index, variety] of varieties.entries()) {
    columns[hasGaps ? (positions[index] ?? index) : index] = { role: 'expression', name: variety, variety };
  }
  return { columns, above: titles.at(-1)?.line, problems };
}

/** With no header below it, a lone cell may be a word that lacks its translation, unless an empty line sets it off. */
function titlesOf(rows: Row[]): Row[] {
  const start = rows.slice(0, TITLE_ROWS + 1).findIndex((row) => filled(row) > 1);
  const [last, first] = [rows[start - 1], rows[start]];
  return last && first && first.line > last.line + 1 ? rows.slice(0, start) : [];
}

/** "Romanian" in the header yields to `ron-001` from the user, in its other columns too. */
export function renamed(columns: Columns, varieties: VarietyUid[]): Columns {
  const named = languagesOf(columns);
  let next = 0;
  return columns.map((column) => {
    const variety = column?.variety;
    if (!column || !variety) return column;
    const index = column.role === 'expression' ? next++ : named.indexOf(variety);
    return { ...column, variety: varieties[index] ?? variety };
  });
}

export function languageOf(variety: VarietyUid): string {
  return variety.slice(0, 3);
}
