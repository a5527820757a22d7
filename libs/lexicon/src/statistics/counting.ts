import { held, type View } from '#ledger';
import { usesExpression } from '../meanings/tables.js';
import type { Statistics } from './get-statistics.js';

/** Each changed expression costs an index lookup, so past this many events it is as quick to count everything. */
const MOST_EVENTS = 20_000;

const REGISTERS = `
  $1::int as revision,
  (select count(*) from approvers p where ${held('p')}) as approvers,
  (select count(*) from varieties v where ${held('v')}) as varieties`;

const ALL = `
  select ${REGISTERS},
         (select count(*) from (
            select distinct text, variety from assertions e where ${usesExpression('e')} and ${held('e')}) used
         ) as expressions,
         count(*) filter (where kind = 'meaning') as meanings,
         count(*) filter (where kind = 'denotation') as denotations,
         count(*) filter (where kind = 'definition') as definitions
  from assertions a where ${held('a')}`;

const eventsUpTo = (revision: string) => `coalesce((
  select (commit->>'eventsBefore')::bigint + (commit->'changeset'->>'events')::bigint
  from commits where revision = ${revision}), 0)`;
const EVENTS_BETWEEN = `select abs(${eventsUpTo('$1')} - ${eventsUpTo('$2')}) as events`;

const between = (column: string) => `${column} > least($1::int, $2::int) and ${column} <= greatest($1::int, $2::int)`;
const usedAt = (revision: string) => `(select count(*) from (
  select from assertions u
  where (u.text, u.variety) = (e.text, e.variety) and ${usesExpression('u')} and ${held('u', revision)} limit 1) one)`;

/** The counts at revision $1, given those at revision $2. */
const FROM_KNOWN = `
  with changed as (
    select kind, variety, text, ${held('a')}::int - ${held('a', '$2')}::int as change
    from assertions a where ${between('added')} or ${between('removed')})
  select ${REGISTERS},
         $3 + (select coalesce(sum(${usedAt('$1')} - ${usedAt('$2')}), 0)::bigint
               from (select distinct variety, text from changed c where ${usesExpression('c')}) e) as expressions,
         $4 + coalesce(sum(change) filter (where kind = 'meaning'), 0) as meanings,
         $5 + coalesce(sum(change) filter (where kind = 'denotation'), 0) as denotations,
         $6 + coalesce(sum(change) filter (where kind = 'definition'), 0) as definitions
  from changed`;

export function countAll({ sql, revision }: View): Promise<Statistics> {
  return sql.one<Statistics>(ALL, [revision]);
}

/** Reads only what differs from an earlier or later revision. Gives nothing if too much does. */
export async function countFrom(known: Statistics, { sql, revision }: View): Promise<Statistics | undefined> {
  const { events } = await sql.one<{ events: number }>(EVENTS_BETWEEN, [revision, known.revision]);
  if (events > MOST_EVENTS) return undefined;
  const { expressions, meanings, denotations, definitions } = known;
  return sql.one<Statistics>(FROM_KNOWN, [revision, known.revision, expressions, meanings, denotations, definitions]);
}
