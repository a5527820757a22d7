import { tidy, type VarietyUid } from '#core';
import type { VarietyNames } from '../reader.js';

export type Role = 'expression' | 'identifier' | 'class' | 'definition' | 'domain' | 'metadata' | 'notes';

/** What a heading says. A column of classes without a variety is about every language of its row. */
export type Column = { role: Role; variety?: VarietyUid } | { role: 'unknown'; language: string };

/** By position. Where there is none, the cells must be empty. */
export type Columns = (Column | undefined)[];

const ROLES = new Map<string, Role>([
  ['identifier', 'identifier'],
  ['id', 'identifier'],
  ['meaning id', 'identifier'],
  ['class', 'class'],
  ['word class', 'class'],
  ['wordclass', 'class'],
  ['part of speech', 'class'],
  ['pos', 'class'],
  ['definition', 'definition'],
  ['domain', 'domain'],
  ['metadata', 'metadata'],
  ...['note', 'comment', 'remark'].flatMap((word) => [word, `${word}s`]).map((word) => [word, 'notes'] as const),
]);

/** `definition:eng-000` or `Definition (English)`. */
const QUALIFIED = /^([^:(]+)(?::(.+)|\((.+)\))$/;

export function parseHeading(cell: string, names: VarietyNames): Column | undefined {
  const heading = tidy(cell);
  if (heading === '') return undefined;
  const plainRole = roleOf(heading);
  if (plainRole) return { role: plainRole };

  const [, prefix = '', afterColon, inBrackets] = QUALIFIED.exec(heading) ?? [];
  const role = roleOf(prefix);
  const isQualified = role !== undefined && role !== 'identifier' && role !== 'notes';
  const language = isQualified ? (afterColon ?? inBrackets ?? '').trim() : heading;
  const variety = names.find(language);
  return variety ? { role: isQualified ? role : 'expression', variety } : { role: 'unknown', language };
}

function roleOf(word: string): Role | undefined {
  return ROLES.get(word.trim().toLowerCase().replace(/[_-]/g, ' '));
}

export function varietyOf(column: Column | undefined): VarietyUid | undefined {
  return column?.role === 'unknown' ? undefined : column?.variety;
}

/** The varieties of the columns of expressions, in order. */
export function languagesOf(columns: Columns): VarietyUid[] {
  return columns.flatMap((column) => (column?.role === 'expression' && column.variety ? [column.variety] : []));
}

/** Nearly any word of two or three letters is the code of some language. */
export function couldBeWord(heading: string): boolean {
  return heading.length <= 3;
}
