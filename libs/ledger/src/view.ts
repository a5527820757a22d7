import type { Sql } from '#database';

/** The read models as of one revision. Rows carry their revisions, so a view needs no snapshot and never changes. */
export interface View {
  sql: Sql;
  revision: number;
}

/** Which revision a reader wants. With neither, the newest that is readable. */
export interface When {
  asOf?: number | Date;
  minRevision?: number;
}

/** The columns of a row that holds from one revision until another. */
export interface Versioned {
  added: number;
  removed: number | null;
}

export const VERSIONED_COLUMNS = {
  added: { type: 'integer' },
  removed: { type: 'integer', nullable: true },
} as const;

/** SQL: the row of this alias holds at the revision, which by convention is a statement's first parameter. */
export function held(alias: string, revision = '$1'): string {
  return `(${alias}.added <= ${revision} and (${alias}.removed is null or ${alias}.removed > ${revision}))`;
}
