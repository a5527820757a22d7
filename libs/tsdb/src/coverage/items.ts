import { quoted, Refusal } from '#core';
import type { View } from '#ledger';
import type { StoredProfile } from '../profiles/stored.js';

const MAX_CHARACTERS = 5_000_000;

export interface Item {
  id: string | null;
  input: string | null;
}

/** The rows of a profile's `item` table, in order. An irregular row gives what stands in the input's place. */
export async function itemsOf(view: View, profile: StoredProfile, onlyGrammatical: boolean): Promise<Item[]> {
  const table = profile.schema.tables.find(({ name }) => name === 'item');
  if (!table) return [];
  const textOf = (column: string) => {
    const index = table.columns.findIndex(({ name }) => name === column);
    return index < 0 ? 'null::text' : `t${index}`;
  };
  const input = textOf('i-input');
  // An item that is not marked is grammatical, as TSDB writes it by default.
  const isWanted = `not $2 or coalesce(btrim(${textOf('i-wf')}, E' \\r'), '') in ('', '1')`;
  const rows = `from ${profile.rowsOf(table)} item where ${isWanted}`;
  const values = [view.revision, onlyGrammatical];

  const { size } = await view.sql.one<{ size: number }>(
    `select coalesce(sum(length(${input})), 0) as size ${rows}`,
    values,
  );
  if (size > MAX_CHARACTERS) {
    const message = `The items of ${quoted(profile.name)} have more than the ${MAX_CHARACTERS.toLocaleString('en')} characters whose coverage can be measured. Divide them among several profiles.`;
    throw new Refusal('too-large', 'profile-too-large', message);
  }
  return view.sql.rows<Item>(`select ${textOf('i-id')} as id, ${input} as input ${rows} order by position`, values);
}
