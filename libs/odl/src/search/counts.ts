import { createHash } from 'node:crypto';
import type { VarietyUid } from '#core';
import type { Transaction } from '#database';
import { held } from '#ledger';
import { LEXEME, MODEL, MODEL_TYPE } from '#paradigms';
import { FEATURES } from '../scripts/stored.js';
import { formsWith, type Spelling } from './tables.js';

/** A number of forms with one spelling, or a change in that number. */
export type Count = Spelling & { forms: number };

/** Where the transaction of a projection stands. */
export interface Place {
  sql: Transaction;
  revision: number;
  variety: VarietyUid;
}

// Two models of a lexeme agree on most forms, and each of those counts once.
const AFRESH = `
  select 'denotation' as source, value as spelling, count(*) as forms from assertions a
  where kind = 'metadatum' and variable = '${FEATURES}' and variety = $2 and ${held('a')} group by value
  union all
  select 'inflection', inflection, count(*)
  from (select distinct inflection, text, lexeme from forms f where variety = $2 and ${held('f')}) f group by inflection`;

const RECORDED = `
  select * from (
    select distinct on (digest) source, spelling, forms from spelling_counts
    where variety = $2 and revision <= $1 order by digest, revision desc) c
  where forms > 0`;

const CHANGED_DOCUMENTS = 'documents where (added = $1 or removed = $1)';

// A lexeme's forms are found by their key. Only a change of grammar, which may reach any lexeme, reads the others.
const REGENERATED = `
  with changed as (
    select id from ${CHANGED_DOCUMENTS} and kind = '${LEXEME}' and variety = $2
    union
    select lexeme from forms where variety = $2 and (added = $1 or removed = $1)
      and exists (select from ${CHANGED_DOCUMENTS} and kind in ('${MODEL_TYPE}', '${MODEL}') and owner = $2))
  select 'inflection' as source, inflection as spelling, sum(change) as forms from changed, lateral (
    select inflection, bool_or(${held('f')})::int - bool_or(${held('f', '$1 - 1')})::int as change
    from forms f where f.lexeme = changed.id group by inflection, text) f
  group by inflection having sum(change) <> 0`;

const ADD = `
  insert into spelling_counts (variety, digest, revision, source, spelling, forms)
  select $2, digest, $1, source, spelling, forms + ${formsWith('given')}
  from json_to_recordset($3) as given (digest text, source text, spelling text, forms bigint)
  on conflict (variety, digest, revision) do update set forms = excluded.forms`;

const counting =
  (statement: string) =>
  ({ sql, revision, variety }: Place) =>
    sql.rows<Count>(statement, [revision, variety]);

export const countAfresh = counting(AFRESH);
export const recordedCounts = counting(RECORDED);
/** What the revision did to the numbers of generated forms. */
export const countRegenerated = counting(REGENERATED);

export async function addCounts({ sql, revision, variety }: Place, changes: Count[]): Promise<void> {
  const rows = changes.map((change) => ({ ...change, digest: digestOf(change) }));
  await sql.run(ADD, [revision, variety, JSON.stringify(rows)]);
}

export function digestOf({ source, spelling }: Spelling): string {
  return createHash('sha256').update(`${source} ${spelling}`).digest('base64url').slice(0, 22);
}
