import { groupBy, quoted, Refusal } from '#core';
import { prepared } from '#database';
import { held, type View } from '#ledger';
import { admitted, groupOf, startingFrom, targetRange, wordClassesOf } from './lookup.js';
import {
  destinationsOf,
  entrancesOf,
  isOfClass,
  TooManyPaths,
  type Destination,
  type PivotUse,
  type TargetUse,
} from './routes.js';
import type { Lookup } from './translation.js';

/** The most denotations that a lookup reads for one hop, and the most routes that it weighs. */
export const MAX_STEPS = 200_000;

/**
 * Every denotation of every pivot. Of the thousands of words in a large meaning few are known to a second approver,
 * and the others cost one probe of an index each. `offset 0` keeps the joins in this order, whatever the statistics.
 */
const PIVOT_USES = prepared(`
  with sources as materialized (
    select s.meaning, s.id, s.approver, ${wordClassesOf('s')} as classes
    from assertions s join approvers a on a.id = s.approver and ${admitted('a')}
    where s.kind = 'denotation' and s.text = $2 and s.variety = $3 and ${held('s')}
  ), neighbours as materialized (
    select x.variety, x.text, s.approver from sources s, lateral (
      select variety, text from assertions x
      where x.meaning = s.meaning and x.kind = 'denotation' and x.id <> s.id and ${held('x')} offset 0) x
    limit $7
  ), pivots as (
    select distinct variety, text from neighbours x where exists (
      select from assertions y
      where y.kind = 'denotation' and y.text = x.text and y.variety = x.variety and y.approver <> x.approver offset 0)
  ), uses as materialized (
    select u.* from pivots x, lateral (
      select variety, text, meaning, approver from assertions u
      where u.kind = 'denotation' and u.text = x.text and u.variety = x.variety and ${held('u')} offset 0) u
    limit $7
  )
  select (select count(*) from neighbours) = $7 or (select count(*) from uses) = $7 as cut, (
    select coalesce(json_agg(u order by variety, text, meaning), '[]') from (
      select u.variety, u.text, u.meaning, a.label as approver, a.quality, ${groupOf('a')} as "group",
             ${wordClassesOf('u')} as "wordClasses", s.classes as "sourceClasses"
      from uses u join approvers a on a.id = u.approver and ${admitted('a')} left join sources s using (meaning)) u
  ) as uses`);

/** Only the target variety's stretch of each meaning is read. The text itself is no translation. */
const TARGET_USES = prepared(`
  select t.variety, t.text, t.meaning, t.kind, t.value from unnest($4::bigint[]) as m (id), lateral (
    select * from assertions t
    where t.meaning = m.id and t.variety between $5 and $6 and t.kind in ('denotation', 'wordClass') and ${held('t')}
      and (t.text, t.variety) <> ($2, $3) offset 0) t
  limit $7`);

interface TargetRow extends Omit<TargetUse, 'wordClasses'> {
  kind: 'denotation' | 'wordClass';
  value: TargetUse['wordClasses'][number];
}

/** All that is two hops from a text. Past `most` steps it refuses, since a part of the paths would give false scores. */
export async function findRoutes(view: View, text: string, lookup: Lookup, most: number): Promise<Destination[]> {
  try {
    return await follow(view, text, lookup, most);
  } catch (error) {
    if (!(error instanceof TooManyPaths)) throw error;
    const advice = lookup.to ? 'Choose fewer approvers.' : 'Name a target variety, or choose fewer approvers.';
    throw new Refusal('invalid', 'too-many-paths', `Too many paths lead from ${quoted(text)}. ${advice}`);
  }
}

async function follow(view: View, text: string, lookup: Lookup, most: number): Promise<Destination[]> {
  const { sql, revision } = view;
  const { from, wordClasses } = lookup;
  const pivots = await sql.one<{ cut: boolean; uses: PivotUse[] }>(PIVOT_USES, [
    ...startingFrom(view, text, lookup),
    most + 1,
  ]);
  if (pivots.cut) throw new TooManyPaths();
  const entrances = entrancesOf(pivots.uses, most);
  if (entrances.size === 0) return [];

  const values = [revision, text, from, [...entrances.keys()], ...targetRange(lookup), most + 1];
  const rows = await sql.rows<TargetRow>(TARGET_USES, values);
  if (rows.length > most) throw new TooManyPaths();
  return destinationsOf(entrances, targetUsesIn(rows), most)
    .map(({ targets, routes }) => ({
      targets,
      routes: wordClasses ? routes.filter((route) => isOfClass(route, wordClasses)) : routes,
    }))
    .filter(({ routes }) => routes.length > 0);
}

function targetUsesIn(rows: TargetRow[]): TargetUse[] {
  const denotations = groupBy(rows, ({ meaning, variety, text }) => `${meaning} ${variety}${text}`);
  return [...denotations.values()].map((own) => ({
    ...own[0],
    wordClasses: own.flatMap(({ kind, value }) => (kind === 'wordClass' ? value : [])),
  }));
}
