import type { Transaction } from '#database';
import { kindSql } from '../meanings/facts.js';

// Matching a new edition (`edition`) to the meanings that an approver has (`present`), wholly in PostgreSQL, so that
// memory does not grow with either. No step depends on the order of the file.

/** A fact that many old and new meanings share says little about which is which, and would be costly to follow. */
const MAX_PAIRS_FOR_A_FACT = 400;
const MAX_ROUNDS = 50;

/** Equal meanings pair off, and drop out here. What is left is the old meanings (`gone`) and the new (`come`). */
const SET_ASIDE_EQUALS = `
  create temporary table unequal on commit drop as
  select p.meaning, e.origin, facts
  from (select *, row_number() over (partition by facts order by meaning) as nth from present) p
  full join (select *, row_number() over (partition by facts order by origin) as nth from edition) e using (facts, nth)
  where p.meaning is null or e.origin is null;

  create temporary table gone on commit drop as select meaning, facts from unequal where origin is null;
  create temporary table come on commit drop as
  select row_number() over (order by facts) as entry, origin, facts from unequal where meaning is null;
  create temporary table pairs (meaning bigint, entry bigint) on commit drop;
  analyze gone, come`;

const IS_IDENTIFIER = kindSql('fact', 'identifier');

function tellingFacts(table: string, id: string): string {
  return `
    select ${id}, fact, count(*) over (partition by fact) as sharers,
           bool_or(${IS_IDENTIFIER}) over own as identified, count(*) filter (where not ${IS_IDENTIFIER}) over own as size
    from ${table}, string_to_table(facts, E'\\n') fact
    where ${kindSql('fact', 'identifier', 'denotation', 'definition')}
    window own as (partition by ${id})`;
}

/**
 * Two meanings may be the same one if they have one identifier, or share a denotation or definition. Where the source
 * gives them different identifiers, most of both must be shared, as when a source renumbers its entries.
 */
function candidates(byContent: boolean): string {
  return `
    create temporary table candidates on commit drop as
    with old as (${tellingFacts('gone', 'meaning')}), new as (${tellingFacts('come', 'entry')}),
    shared as (
      select o.meaning, n.entry, bool_or(${IS_IDENTIFIER}) as same_identifier, count(*) as shared,
             bool_and(o.identified and n.identified) as identified, max(greatest(o.size, n.size)) as size
      from (select * from old where sharers <= ${MAX_PAIRS_FOR_A_FACT}) o
      join (select * from new where sharers <= ${MAX_PAIRS_FOR_A_FACT}) n using (fact)
      where o.sharers * n.sharers <= ${MAX_PAIRS_FOR_A_FACT} group by o.meaning, n.entry)
    select meaning, entry,
           row_number() over (order by same_identifier desc, shared desc, size, meaning, entry) as rank
    from shared where same_identifier ${byContent ? 'or not identified or shared * 2 > size' : ''}`;
}

/** Pairs the meanings that are each other's best candidate, and takes both out of the running. */
const PAIR_THE_BEST = `
  with best as (
    select meaning, entry from (
      select *, min(rank) over (partition by meaning) as for_old, min(rank) over (partition by entry) as for_new
      from candidates) ranked
    where rank = for_old and rank = for_new),
  paired as (insert into pairs select * from best),
  old_taken as (delete from candidates where meaning in (select meaning from best))
  select from best limit 1`;
const DROP_TAKEN_ENTRIES = 'delete from candidates where entry in (select entry from pairs)';

/** SQL for what differs: a row for each changed, new or missing meaning, in the order of the source. */
export const DIFFERENCES = `
  select g.meaning, g.facts as before, c.facts as after, c.origin
  from gone g left join pairs p using (meaning) full join come c using (entry)
  order by c.origin nulls first, g.meaning`;

/** The same for an approver that has no meanings yet. */
export const EVERYTHING = 'select null as meaning, null as before, facts as after, origin from edition order by origin';

export async function match(sql: Transaction, { byContent }: { byContent: boolean }): Promise<void> {
  await sql.run(SET_ASIDE_EQUALS);
  await sql.run(candidates(byContent));
  for (let round = 0; round < MAX_ROUNDS && (await sql.first(PAIR_THE_BEST)); round++) {
    await sql.run(DROP_TAKEN_ENTRIES);
  }
}
