import { problem, quoted, tidy, type Problem } from '#core';
import { LIMITS } from '../limits.js';
import type { ReadOptions, VarietyNames } from '../reader.js';
import { parseHeading, partsOf, type Column, type Role } from './columns.js';

/** What the user said with `--map`. */
export interface Mapping {
  byPosition: Map<number, Column>;
  /** By `keyOf` a heading or, in the long layout, a doculect. */
  byName: Map<string, { name: string; column: Column }>;
  /** What parts synonyms, besides `|`. */
  separators?: string;
  /** The line of the header. */
  header?: number | 'none';
  problems: Problem[];
}

const MAPPED_ONLY = new Map<string, Role>([
  ['ignore', 'ignore'],
  ['skip', 'ignore'],
  ['language', 'language'],
  ['doculect', 'language'],
  ['iso', 'code'],
  ['concept', 'concept'],
  ['form', 'form'],
]);

const ROLE_HELP =
  'A role is a language, identifier, class, definition:V, domain:V, metadata, ignore, or in the long layout language, iso, concept:V or form.';

export function keyOf(name: string): string {
  return tidy(name).toLowerCase();
}

/** The option to suggest in a message. */
export function mapOption(name: string, role: string): string {
  return `--map ${quoted(`${name}=${role}`)}`;
}

export function parseMapping({ map = [], names }: ReadOptions): Mapping {
  const mapping: Mapping = { byPosition: new Map(), byName: new Map(), problems: [] };
  for (const [name, value] of map) {
    const fault = add(mapping, name, value.trim(), names);
    if (fault) mapping.problems.push(problem('invalid-map', `${mapOption(name, value)}: ${fault}`));
  }
  return mapping;
}

function add(mapping: Mapping, name: string, value: string, names: VarietyNames): string | undefined {
  const key = keyOf(name);
  if (key === 'separator') {
    if (!/^(none|[^\p{L}\p{N}\s\\]+)$/u.test(value)) return 'Give the marks that part synonyms, such as ",;", or none.';
    mapping.separators = value === 'none' ? '' : value;
  } else if (key === 'header') {
    if (!/^(none|[1-9]\d*)$/.test(value)) return 'Give the number of the line that holds the headings, or none.';
    mapping.header = value === 'none' ? value : Number(value);
  } else {
    const column = parseRole(value, names);
    if (column.role === 'unknown') return `${names.explain(column.language ?? value)} ${ROLE_HELP}`;
    if (!/^\d+$/.test(key)) mapping.byName.set(key, { name, column });
    else if (Number(key) >= 1 && Number(key) <= LIMITS.columns) mapping.byPosition.set(Number(key) - 1, column);
    else return `Columns are numbered from 1 to ${LIMITS.columns}.`;
  }
  return undefined;
}

function parseRole(name: string, names: VarietyNames): Column {
  const { word, language } = partsOf(name);
  const role = MAPPED_ONLY.get(word);
  if (!role) return { role: 'unknown', name, ...parseHeading(name, names), mapped: true };
  if (language === undefined) return { role, name, mapped: true };
  const variety = role === 'concept' ? names.find(language) : undefined;
  if (variety) return { role, name, variety, mapped: true };
  return { role: 'unknown', name, language: role === 'concept' ? language : name };
}

/** The column as the user mapped it, if they did. `headed` is what its heading would have made of it. */
export function mappedColumn(mapping: Mapping, position: number, heading: string, headed?: Column): Column | undefined {
  const column = mapping.byPosition.get(position) ?? mapping.byName.get(keyOf(heading))?.column;
  if (!column || !headed) return column;
  if (column.role === 'metadata' && headed.role !== 'metadata') return { ...column, role: 'field', name: headed.name };
  return column.role === 'field' ? column : { ...column, name: tidy(heading) };
}
