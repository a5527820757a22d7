import { problem, quoted, warning, type Problem, type VarietyUid } from '#core';
import type { ReadOptions } from '../reader.js';
import { couldBeWord, languagesOf, varietyOf, type Columns } from './columns.js';
import {
  checkHeader,
  filled,
  findHeader,
  intendedHeader,
  isPlainlyHeader,
  namesItsColumns,
  skippedTitle,
  TITLE_ROWS,
  withVarieties,
  type Header,
} from './header.js';
import type { Row } from './rows.js';

export interface Layout {
  /** Absent when nothing can be made of the rows. */
  columns?: Columns;
  header?: Row;
  /** The line of the last row that stands above the entries. */
  above?: number;
  problems: Problem[];
}

/** Decides from the first rows what each column holds. */
export function chooseLayout(rows: Row[], options: ReadOptions): Layout {
  const { names, varieties } = options;
  const found = findHeader(rows, names);
  if (varieties?.length) return givenLayout(rows, found, varieties, options);
  const header = found ?? intendedHeader(rows, names);
  return header ? namedLayout(header, options) : { problems: [] };
}

function namedLayout(header: Header, { names }: ReadOptions): Layout {
  const problems = checkHeader(header, names);
  if (!namesItsColumns(header)) return { problems };
  const completed = withVarieties(header);
  return {
    columns: completed.columns,
    header: header.row,
    above: header.row.line,
    problems: [...problems, ...completed.problems],
  };
}

/** The user named the varieties, so the first row is words unless it names those very languages. */
function givenLayout(rows: Row[], header: Header | undefined, varieties: VarietyUid[], options: ReadOptions): Layout {
  const headerless = headerlessLayout(rows, varieties);
  if (!header) return headerless;

  const named = languagesOf(header.columns).map(languageOf);
  const given = varieties.map(languageOf);
  const place = { line: header.row.line };
  const headings = header.row.cells.filter(Boolean);
  const shown = quoted(headings.join(', '));
  if (isPlainlyHeader(header) && named.join() === given.join()) {
    const layout = namedLayout({ ...header, columns: renamed(header.columns, varieties) }, options);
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

function headerlessLayout(allRows: Row[], varieties: VarietyUid[]): Layout {
  const titles = varieties.length > 1 ? titlesOf(allRows) : [];
  const rows = allRows.slice(titles.length);
  const problems = titles.map(skippedTitle);
  const [first, second] = rows;
  if (first && second && filled(first) === 1 && varieties.length > 1) {
    const message = `${quoted(first.cells.join(''))} stands alone and was read as a word. If it is a title, delete it.`;
    problems.push(warning('possible-title', message, { line: first.line }));
  }

  const used = new Set(rows.flatMap(({ cells }) => cells.flatMap((cell, position) => (cell ? [position] : []))));
  const positions = [...used].sort((a, b) => a - b);
  const hasGaps = positions.length === varieties.length && positions.some((position, index) => position !== index);
  if (hasGaps) {
    const numbers = positions.map((position) => position + 1).join(', ');
    problems.push(warning('column-assumed', `Empty columns were skipped: the words were read from ${numbers}.`));
  }
  const columns: Columns = [];
  for (const [index, variety] of varieties.entries()) {
    columns[hasGaps ? (positions[index] ?? index) : index] = { role: 'expression', variety };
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
function renamed(columns: Columns, varieties: VarietyUid[]): Columns {
  const named = languagesOf(columns);
  let next = 0;
  return columns.map((column) => {
    const variety = varietyOf(column);
    if (!column || column.role === 'unknown' || !variety) return column;
    const index = column.role === 'expression' ? next++ : named.indexOf(variety);
    return { role: column.role, variety: varieties[index] ?? variety };
  });
}

function languageOf(variety: VarietyUid): string {
  return variety.slice(0, 3);
}
