import { counted } from '#core';
import { held } from '#ledger';
import type { ReportView } from '../reports/report.js';
import { STRETCH, type Place, type Scope, type Step } from './check.js';

// Declaring is optional, and an approver that declares nothing has made no claim to compare.
const MISMATCHES = `
  with claimants as (
    select id, label, varieties from approvers p
    where ${held('p')} and cardinality(varieties) > 0 and ($2::bigint is null or id = $2) and label >= $4),
  declared as (select id, unnest(varieties) collate "C" as variety from claimants),
  attested as (
    select approver as id, variety, count(*) as denotations from assertions a
    where kind = 'denotation' and ${held('a')} and approver in (select id from claimants)
      and ($3::text is null or variety = $3)
    group by approver, variety)
  select label as approver, variety, denotations
  from declared full join attested using (id, variety) join claimants using (id)
  where (declared.id is null or attested.id is null) and ($3 is null or variety = $3) and (label, variety) > ($4, $5)
  order by label, variety limit ${STRETCH}`;

export async function* declaredVarieties(
  { sql, revision }: ReportView,
  scope: Scope,
  [, label, uid]: Place,
): AsyncGenerator<Step> {
  // A page is smaller than a stretch, so one statement is enough to fill it.
  const values = [revision, scope.approver, scope.variety, label, uid];
  const rows = await sql.rows<{ approver: string; variety: string; denotations: number | null }>(MISMATCHES, values);
  for (const { approver, variety, denotations } of rows) {
    const [code, message] =
      denotations === null
        ? (['declared-not-attested', `declares ${variety}, but has no denotation in it`] as const)
        : ([
            'attested-not-declared',
            `has ${counted(denotations, 'denotation')} in ${variety}, but does not declare it`,
          ] as const);
    yield { place: [0, approver, variety], found: { code, approver, variety, message: `${approver} ${message}.` } };
  }
}
