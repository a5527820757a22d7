import { counted, problem, quoted, type Place, type Problem } from '#core';
import { RELATIONS } from '../files/index.js';
import type { Schema } from '../schemas/index.js';
import { shapeOf } from './shapes.js';

export const PROFILE_LIMITS = {
  tables: 100,
  /** More might not fit in one of PostgreSQL's pages. */
  columns: 250,
  /** Of a table. An import holds a number and a position for each. */
  rows: 2_000_000,
  /** Of a row or of the relations, as JSON: each is one event. */
  bytes: 900_000,
  /** In the store. A rebuild locks them all at once. */
  shapes: 400,
};

export function checkSchemaSize({ tables }: Schema, knownShapes: string[]): Problem[] {
  const { tables: mostTables, columns: mostColumns, shapes } = PROFILE_LIMITS;
  const complaints = tables
    .filter(({ columns }) => columns.length > mostColumns)
    .map(({ name }) => `${quoted(name)} has more than ${counted(mostColumns, 'column')}. Split the table.`);
  if (tables.length > mostTables) complaints.push(`A profile can have ${counted(mostTables, 'table')}. Split it.`);
  else if (new Set([...knownShapes, ...tables.map(shapeOf)]).size > Math.max(shapes, knownShapes.length)) {
    complaints.push(`A store can hold ${shapes} different lists of column types. Import this into another store.`);
  }
  return complaints.map((message) => problem('schema-too-large', message, { file: RELATIONS }));
}

export function checkEventSize(content: object, place: Place): Problem[] {
  if (Buffer.byteLength(JSON.stringify(content)) <= PROFILE_LIMITS.bytes) return [];
  const message = `This takes more than ${counted(PROFILE_LIMITS.bytes, 'byte')} to record. Shorten it.`;
  return [problem('too-large-to-record', message, place)];
}
