import { createHash } from 'node:crypto';
import { readSchema, type Schema } from '../schemas/index.js';

export const PROFILE = 'profile';
export const ROW = 'profile-row';

/** All of a profile but its rows. */
export interface Profile {
  name: string;
  /** The text of its `relations` file. */
  relations: string;
  /** Of its tables' files. */
  encoding: string;
  /** The tables that have no file. */
  absent: string[];
  /** The tables whose last row has no line feed. */
  unterminated: string[];
}

export interface Row {
  profile: string;
  table: string;
  /** Sorts the rows of a table. There is always room between two, so a new row moves no other. */
  position: string;
  /** Its line in the file, with the escapes as they were. */
  raw: string;
}

export function schemaOf({ name, relations }: Profile): Schema {
  const { schema } = readSchema(relations);
  if (!schema) throw new Error(`The relations of the profile ${name} cannot be read`);
  return schema;
}

/** How the keys of a profile's rows begin, or those of one table's. A profile's name has no slash. */
export function keyPrefix(profile: string, table?: string): string {
  return table === undefined ? `${profile}/` : `${profile}/${encodeURIComponent(table)}/`;
}

/** SQL: the document of this alias is a row whose key has the prefix. What follows a prefix is printable ASCII. */
export function isRowUnder(alias: string, owner: string, prefix: string): string {
  return `(${alias}.kind = '${ROW}' and ${alias}.owner = ${owner}
           and ${alias}.key > ${prefix}::text and ${alias}.key < ${prefix}::text || chr(127))`;
}

/** Stands for users' names where SQL has no parameters. */
export function digestOf(...parts: string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 32);
}
