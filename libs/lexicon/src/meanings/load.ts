import { prepared } from '#database';
import type { View } from '#ledger';
import { splitFacts, type Fact } from './facts.js';
import { factsOfMeaning } from './tables.js';

export interface LoadedMeaning {
  approver: number;
  /** None if it has been retracted. */
  facts: Fact[];
  /** The revision that last changed it. */
  changed: number;
}

/** SQL for the last revision up to $1 that changed a meaning, as an aggregate over its rows. */
export function lastChange(alias: string): string {
  return `max(case when ${alias}.removed <= $1 then ${alias}.removed else ${alias}.added end)`;
}

const LOAD = prepared(`
  select wanted.meaning, ${factsOfMeaning('wanted.meaning')} as facts, rows.approver, rows.changed
  from (select value::bigint from json_array_elements_text($2)) wanted (meaning),
       lateral (select min(a.approver) as approver, ${lastChange('a')} as changed
                from assertions a where a.meaning = wanted.meaning and a.added <= $1) rows
  where rows.approver is not null`);

/** Those of the meanings that have existed at any time up to the view. */
export async function loadMeanings({ sql, revision }: View, ids: number[]): Promise<Map<number, LoadedMeaning>> {
  if (ids.length === 0) return new Map();
  type Row = Omit<LoadedMeaning, 'facts'> & { meaning: number; facts: string | null };
  const rows = await sql.rows<Row>(LOAD, [revision, JSON.stringify([...new Set(ids)])]);
  return new Map(rows.map(({ meaning, facts, ...rest }) => [meaning, { ...rest, facts: splitFacts(facts) }]));
}
