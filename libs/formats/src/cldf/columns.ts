import { unguardFormula } from '../spreadsheet/cells.js';
import type { ColumnDescription, Metadata, TableDescription } from './metadata.js';
import { COMPONENTS, OWN, type Component } from './terms.js';

export interface Column {
  name: string;
  /** The CLDF term or other URL that says what it holds; else a key of its own. */
  property: string;
  /** Whether it points at rows of a table. */
  isReference: boolean;
  /** The language tag of its texts. */
  language?: string;
  /** What it holds in a row: a list if it has a separator, and never a null. */
  valuesIn(cells: string[]): string[];
}

/** By property. Without `headings`, the columns stand in the order of the schema. */
export function columnsOf(
  dataset: Metadata,
  table: TableDescription,
  component: Component,
  headings: string[] | undefined,
): Map<string, Column> {
  const { columns: described = [], foreignKeys = [] } = table.tableSchema ?? {};
  const references = new Set(foreignKeys.flatMap(({ columnReference }) => columnReference));
  const byHeading = new Map(described.flatMap((column) => namesOf(column).map((name) => [fold(name), column])));
  const stored: ColumnDescription[] =
    headings?.map((name) => byHeading.get(fold(name)) ?? { name }) ?? described.filter(({ virtual }) => !virtual);
  const constants = described
    .filter(({ virtual, valueUrl }) => virtual && valueUrl && !valueUrl.includes('{'))
    .map((column) => ({ ...column, default: column.valueUrl ?? '' }));

  const claimed = new Set(described.map(({ propertyUrl }) => propertyUrl));
  const defaults = Object.entries(COMPONENTS[component].columns).filter(([property]) => !claimed.has(property));
  const columns = new Map<string, Column>();
  for (const [index, column] of [...stored, ...constants].entries()) {
    const name = namesOf(column).find(Boolean) ?? `column ${index + 1}`;
    const term = column.propertyUrl ?? defaults.find(([, usual]) => fold(usual) === fold(name))?.[0];
    const property = term === undefined || columns.has(term) ? `"${name}" ${index}` : term;
    const settings = { ...dataset, ...table, ...table.tableSchema, ...column };
    const read = cellReader(settings, dataset[OWN.formulaGuard] ?? false);
    columns.set(property, {
      name,
      property,
      isReference: references.has(name),
      language: settings.lang,
      valuesIn: (cells) => read(column.virtual ? '' : (cells[index] ?? '')),
    });
  }
  return columns;
}

function cellReader(column: ColumnDescription, isGuarded: boolean): (cell: string) => string[] {
  const nulls = new Set(['', ...(column.null ?? [])]);
  return (cell) => {
    // In NFC, so that an ID matches however its accents were typed.
    const text = (isGuarded ? unguardFormula(cell) : cell).normalize() || (column.default ?? '');
    if (nulls.has(text)) return [];
    if (!column.separator) return [text];
    return text
      .split(column.separator)
      .map((item) => item.trim())
      .filter((item) => !nulls.has(item));
  };
}

function namesOf({ name, titles }: ColumnDescription): string[] {
  return [...(name === undefined ? [] : [name]), ...(titles ?? [])];
}

function fold(heading: string): string {
  return heading.toLowerCase().replace(/[\s_]+/g, '_');
}
