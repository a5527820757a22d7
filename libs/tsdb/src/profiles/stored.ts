import { quoted, Refusal } from '#core';
import { held, type View } from '#ledger';
import type { Schema, Table } from '../schemas/index.js';
import { PROFILE, schemaOf, type Profile } from './profile.js';
import { isText, relationOf, shapeOf } from './shapes.js';

export interface ProfileDocument {
  approver: string;
  content: Profile;
}

/** A profile as it was at one revision. */
export class StoredProfile {
  readonly name: string;
  readonly schema: Schema;

  constructor(
    readonly approver: string,
    readonly content: Profile,
  ) {
    this.name = content.name;
    this.schema = schemaOf(content);
  }

  /** Whether the table had no file. It then has no rows. */
  isAbsent(table: Table | string): boolean {
    return this.content.absent.includes(this.tableOf(table).name);
  }

  /**
   * A subquery, in parentheses, for a table's rows at revision $1. `position` sorts them as in the file; `v0`, `v1`… are
   * the typed values, and `t0`, `t1`… the decoded texts, null if empty. `problems` is null for a regular row.
   */
  rowsOf(wanted: Table | string): string {
    const table = this.tableOf(wanted);
    const cells = table.columns.map(
      (column, index) => `v${index}, ${isText(column) ? `v${index}` : `texts[${index + 1}]`} as t${index}`,
    );
    return `(select ${['position', 'problems', ...cells].join(', ')} from ${shapeOf(table)} r
             where relation = '${relationOf(this.name, table)}' and ${held('r')})`;
  }

  private tableOf(wanted: Table | string): Table {
    if (typeof wanted !== 'string') return wanted;
    const table = this.schema.tables.find(({ name }) => name === wanted);
    if (table) return table;
    throw new Refusal('not-found', 'unknown-table', `The profile ${quoted(this.name)} has no table ${quoted(wanted)}.`);
  }
}

export async function findProfile({ sql, revision }: View, name: string): Promise<StoredProfile | undefined> {
  const found = await sql.first<ProfileDocument>(
    `select owner as approver, content from documents d where kind = '${PROFILE}' and key = $2 and ${held('d')}`,
    [revision, name],
  );
  return found && new StoredProfile(found.approver, found.content);
}

export async function openProfile(view: View, name: string): Promise<StoredProfile> {
  const profile = await findProfile(view, name);
  if (profile) return profile;
  const message = `There is no profile ${quoted(name)} at revision ${view.revision}. "lexledger tsdb list" names them all.`;
  throw new Refusal('not-found', 'unknown-profile', message);
}
