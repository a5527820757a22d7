import type { Column, Table } from '../schemas/index.js';

export type CellValue = string | number | null;

const ESCAPES: Record<string, string> = { '\\': '\\\\', '@': '\\s', '\n': '\\n' };
const ESCAPED: Record<string, string> = { '\\\\': '\\', '\\s': '@', '\\n': '\n' };

/** The cells of a line, still escaped. Joined by `@` they give the line again. */
export function splitRow(raw: string): string[] {
  return raw.split('@');
}

/** A backslash that begins no escape stands for itself. */
export function decodeCell(raw: string): string {
  return raw.includes('\\') ? raw.replace(/\\[\\sn]/g, (escape) => ESCAPED[escape] ?? escape) : raw;
}

export function invalidEscapeIn(raw: string): string | undefined {
  return raw.includes('\\') ? raw.match(/\\.?/gsu)?.find((escape) => !(escape in ESCAPED)) : undefined;
}

/** A line without its line feed. Null is an empty cell or, given the table, what TSDB's programs write in its column. */
export function encodeRow(values: readonly CellValue[], table?: Table): string {
  return values
    .map((value, index) => String(value ?? defaultOf(table?.columns[index])))
    .map((text) => text.replace(/[\\@\n]/g, (character) => ESCAPES[character] ?? character))
    .join('@');
}

function defaultOf(column: Column | undefined): string {
  if (column?.name === 'i-wf' || column?.name === 'i-difficulty') return '1';
  return column?.type === 'integer' || column?.name === 'polarity' ? '-1' : '';
}
