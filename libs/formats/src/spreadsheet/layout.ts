import { problem, quoted, type Problem } from '#core';
import type { ReadOptions } from '../reader.js';
import { unusedVarieties } from '../reading.js';
import { givenLayout, languageOf, namedLayout, numberedLayout, renamed, type Arrangement } from './arrangement.js';
import { hasRole, isLong, languagesOf, type Columns } from './columns.js';
import { filled, findHeader, TITLE_ROWS } from './header.js';
import { keyOf, parseMapping, type Mapping } from './mapping.js';
import { completeColumns } from './other-columns.js';
import type { Row } from './rows.js';

export interface Layout extends Arrangement {
  /** Without the names that proved to be headings. */
  mapping: Mapping;
}

const LAYOUTS =
  'Lexledger reads two layouts. Wide: a row for each meaning and a column for each language, under a header such as "English,Romanian". ' +
  'Long: a row for each form, under "Language,Concept,Form". Name other columns with --varieties or --map, as in --map 1=eng. ' +
  'A table with a row for each language and a column for each concept must be transposed first.';

/** Decides from the first rows what each column holds. */
export function chooseLayout(rows: Row[], options: ReadOptions): Layout {
  const layout = layoutOf(rows, options);
  options.onGlimpse?.({ table: { rows, header: layout.header?.line, columns: layout.columns } });
  return layout;
}

function layoutOf(rows: Row[], options: ReadOptions): Layout {
  const mapping = parseMapping(options);
  if (mapping.problems.length > 0 || rows.length === 0) return { mapping, problems: mapping.problems };
  const arrangement = arrangementOf(rows, mapping, options);
  for (const heading of arrangement.header?.cells ?? []) mapping.byName.delete(keyOf(heading));
  if (!arrangement.columns) return { ...arrangement, mapping };

  const place = { line: (arrangement.header ?? rows[0])?.line ?? null };
  const faults = checkRoles(arrangement.columns, mapping).map((fault) => ({ ...fault, ...place }));
  if (faults.length > 0) return { mapping, problems: faults };
  const { columns, problems } = completeColumns(arrangement.columns, options.names, place);
  return { ...arrangement, columns, mapping, problems: [...arrangement.problems, ...problems] };
}

function arrangementOf(rows: Row[], mapping: Mapping, options: ReadOptions): Arrangement {
  const { names, varieties = [] } = options;
  const header = findHeader(rows, names, mapping);
  if (!header && typeof mapping.header === 'number') {
    return {
      problems: [
        problem('invalid-map', `Line ${mapping.header} is not one of the first rows, so it cannot be the header.`),
      ],
    };
  }
  const isMapped = mapping.byName.size + mapping.byPosition.size > 0 || mapping.header !== undefined;
  if (header && (isLong(header.columns) || varieties.length === 0)) return namedLayout(header);
  if (header && isMapped) {
    if (languagesOf(header.columns).map(languageOf).join() === varieties.map(languageOf).join()) {
      return namedLayout({ ...header, columns: renamed(header.columns, varieties) });
    }
    return namedLayout({ ...header, warnings: [...header.warnings, ...unusedVarieties(options)] });
  }
  if (mapping.byPosition.size > 0) return numberedLayout(rows, mapping, options);
  if (varieties.length > 0) return givenLayout(rows, header, varieties);

  const { line } = rows.slice(0, TITLE_ROWS + 1).find((row) => filled(row) > 1) ?? rows[0] ?? { line: null };
  const unmatched = [...mapping.byName.values()].map(({ name }) => `No heading is ${quoted(name)}. `).join('');
  return {
    problems: [
      problem('no-header', `This row does not name the languages of the columns. ${unmatched}${LAYOUTS}`, { line }),
    ],
  };
}

function checkRoles(columns: Columns, { byName }: Mapping): Problem[] {
  const faults = (['identifier', 'language', 'code', 'concept', 'form'] as const)
    .filter((role) => columns.filter((column) => column?.role === role).length > 1)
    .map((role) => problem('repeated-column', `A row has one ${role}. Keep one such column, or map the others.`));
  const lacks = (what: string, role: string) =>
    problem('missing-column', `No column holds the ${what}. Name one with --map HEADING=${role}. ${LAYOUTS}`);
  if (isLong(columns)) {
    return hasRole(columns, 'concept', 'identifier', 'expression') ? faults : [lacks('concepts', 'concept')];
  }
  for (const { name } of byName.values()) {
    faults.push(
      problem(
        'invalid-map',
        `--map names ${quoted(name)}, which is no heading. Check it, or give the column's number.`,
      ),
    );
  }
  if (hasRole(columns, 'form')) faults.push(lacks('languages', 'language'));
  else if (hasRole(columns, 'language', 'code')) faults.push(lacks('forms', 'form'));
  else if (!columns.some((column) => column?.variety ?? column?.role === 'unknown'))
    faults.push(lacks('words', 'LANGUAGE'));
  return faults;
}
