import { z } from 'zod';
import { keyAfter, pageOf } from '#ledger';
import { approvers, users } from '#registry';
import type { Report } from './report.js';

export const PERIODS = ['day', 'week', 'month', 'year'] as const;
export const ACTIVITY_GROUPS = ['both', 'user', 'approver', 'period'] as const;

interface ActivityFilter {
  period: (typeof PERIODS)[number];
  by: (typeof ACTIVITY_GROUPS)[number];
  user?: string;
  approver?: string;
  since?: Date;
  until?: Date;
}

const Activity = z
  .object({
    period: z.iso.date().describe('Its first day, in UTC. A week starts on Monday.'),
    user: z.string().nullable().describe('Null unless grouped by user.'),
    approver: z
      .string()
      .nullable()
      .describe('Null unless grouped by approver, and for changes to users and varieties.'),
    revisions: z.int(),
    asserted: z.int(),
    retracted: z.int(),
    proposed: z.int().describe('Proposals opened.'),
    accepted: z.int().describe('Proposals accepted. They count for the reviewer, and their assertions for the author.'),
  })
  .meta({ id: 'Activity' });
type Activity = z.infer<typeof Activity>;

/** SQL: the label of the approver that a row of `commits` is about. */
export const APPROVER_OF_COMMIT = `(
  select min(substr(scope, strpos(scope, ':') + 1)) from unnest(scopes) scope
  where split_part(scope, ':', 1) in ('assertions', 'approver', 'proposals'))`;

const PROPOSES = `(commit->'summary'->'proposes' is not null)`;

/** SQL: how many assertions a row of `commits` made or took back. A proposal's summary tells only what it would. */
export function tallied(side: 'asserted' | 'retracted'): string {
  return `(select coalesce(sum(value::bigint), 0)::bigint
           from json_each_text(commit->'summary'->'${side}') where not ${PROPOSES})`;
}

const ACTIVITY = `
  with chosen as materialized (
    select to_char(date_trunc($2, time at time zone 'UTC'), 'YYYY-MM-DD') as period, actor, reviewer,
           ${APPROVER_OF_COMMIT} as approver, ${tallied('asserted')} as asserted, ${tallied('retracted')} as retracted,
           ${PROPOSES} as proposes
    from commits
    where revision <= $1 and time >= coalesce($3::timestamptz, '-infinity') and time <= coalesce($4::timestamptz, 'infinity')
      and time >= $9::text::timestamp at time zone 'UTC' and ($5::text is null or $5 in (actor, reviewer))),
  deeds as (
    select period, approver, actor as alias, 1 as revisions, asserted, retracted, proposes::int as proposed, 0 as accepted
    from chosen
    union all select period, approver, reviewer, 0, 0, 0, 0, 1 from chosen where reviewer is not null),
  grouped as (
    select period collate "C", case when $7 then alias else '' end collate "C" as alias,
           case when $8 then coalesce(approver, '') else '' end collate "C" as label,
           sum(revisions) as revisions, sum(asserted)::bigint as asserted, sum(retracted)::bigint as retracted,
           sum(proposed) as proposed, sum(accepted) as accepted
    from deeds where ($5 is null or alias = $5) and ($6::text is null or approver = $6) group by 1, 2, 3)
  select period, nullif(alias, '') as "user", nullif(label, '') as approver, revisions, asserted, retracted, proposed, accepted
  from grouped where (period, alias, label) > ($9, $10, $11) order by period, alias, label limit $12`;

const Key = z.tuple([z.iso.date().refine((day) => day >= '0001'), z.string(), z.string()]);

export const activityReport: Report<ActivityFilter, Activity> = {
  name: 'activity',
  row: Activity,
  async page(view, request) {
    const { period, by, user, approver, since, until, limit } = request;
    if (user) await users.get(view, user);
    if (approver) await approvers.get(view, approver);
    const groups = [by === 'both' || by === 'user', by === 'both' || by === 'approver'];
    const after = keyAfter(request, Key) ?? ['0001-01-01', '', ''];
    const values = [view.revision, period, since, until, user, approver, ...groups, ...after, limit + 1];
    const rows = await view.sql.rows<Activity>(ACTIVITY, values);
    return pageOf(rows, limit, (row) => [row.period, row.user ?? '', row.approver ?? '']);
  },
};
