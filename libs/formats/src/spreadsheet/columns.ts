import { tidy, type VarietyUid } from '#core';
import type { VarietyNames } from '../reader.js';

export type Role =
  | 'expression'
  | 'identifier'
  | 'class'
  | 'definition'
  | 'domain'
  /** Cells of `variable=value`. */
  | 'metadata'
  /** Cells that are values of the one metadatum which the column names. */
  | 'field'
  | 'ignore'
  | 'unknown'
  // Of the long layout.
  | 'language'
  | 'code'
  | 'concept'
  | 'form';

export interface Column {
  role: Role;
  /** The heading, or the variable of a field. */
  name: string;
  /** Without one, a column of classes is about every language of its row, or about the form in the long layout. */
  variety?: VarietyUid;
  /** The unknown language of a heading such as `definition:Rumanian`. */
  language?: string;
  /** Whether the user chose its role. */
  mapped?: boolean;
}

/** By position. Where there is none, the cells must be empty. */
export type Columns = (Column | undefined)[];

/** Fields that describe the word beside them, and not the whole row. */
const WORD_FIELDS =
  'ipa, pronunciation, phonetic, phonemic, transcription, transliteration, romanization, pinyin, tone, gender, plural, variant, etymology, feature';
const ROW_FIELDS =
  'note, info, comment, remark, source, page, reference, ref, citation, url, link, example, usage, register, date, status, checked, author, editor, ' +
  'speaker, consultant, informant, location, place, dialect, audio, image, picture, frequency, rank, level, lesson, chapter, unit, type, ' +
  'category, tags, loan, borrowing, cognate, cognacy, root, stem, score, count, index, number, row, line, concept';

const HEADINGS: [Role, string][] = [
  ['identifier', 'identifier, id, meaning id, sense id'],
  ['class', 'class, word class, wordclass, part of speech, pos'],
  ['definition', 'definition, definitions'],
  ['domain', 'domain, domains, semantic domain, semantic field'],
  ['metadata', 'metadata'],
  ['field', `${WORD_FIELDS}, ${ROW_FIELDS}`.replace(/\w{4,}/g, '$&, $&s')],
];
const ROLES = new Map(HEADINGS.flatMap(([role, words]) => words.split(', ').map((word) => [word, role] as const)));

/** `definition:eng-000` or `Definition (English)`. */
const QUALIFIED = /^([^:(]+)(?::(.+)|\((.+)\))$/;

export function parseHeading(cell: string, names: VarietyNames): Column | undefined {
  const name = tidy(cell);
  if (name === '') return undefined;
  const { word, language } = partsOf(name);
  const role = ROLES.get(word);
  if (role && language === undefined) return { role, name: role === 'field' ? word : name };
  if (role && language !== undefined && role !== 'identifier') {
    const variety = names.find(language);
    if (variety) return { role, name: role === 'field' ? word : name, variety };
    return role === 'field' ? { role, name } : { role: 'unknown', name, language };
  }
  const variety = names.find(name);
  return variety ? { role: 'expression', name, variety } : { role: 'unknown', name };
}

/** A heading's word in its plainest spelling, and the language that follows it. */
export function partsOf(heading: string): { word: string; language?: string } {
  const [, word = heading, afterColon, inBrackets] = QUALIFIED.exec(heading) ?? [];
  return { word: tidy(word.toLowerCase().replace(/[_-]/g, ' ')), language: (afterColon ?? inBrackets)?.trim() };
}

export function describesWord({ name }: Column): boolean {
  return WORD_FIELDS.split(', ').includes(name.replace(/s$/, ''));
}

/** The varieties of the columns of expressions, in order. */
export function languagesOf(columns: Columns): VarietyUid[] {
  return columns.flatMap((column) => (column?.role === 'expression' && column.variety ? [column.variety] : []));
}

export function positionOf(columns: Columns, role: Role): number {
  return columns.findIndex((column) => column?.role === role);
}

export function hasRole(columns: Columns, ...roles: Role[]): boolean {
  return roles.some((role) => positionOf(columns, role) >= 0);
}

export function isLong(columns: Columns): boolean {
  return hasRole(columns, 'form') && hasRole(columns, 'language', 'code');
}

/** Nearly any word of two or three letters is the code of some language. */
export function couldBeWord(heading: string): boolean {
  return heading.length <= 3;
}
