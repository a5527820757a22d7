import { held } from '#ledger';
import type { ReportView } from '../reports/report.js';
import { STRETCH, type Place, type Scope, type Step } from './check.js';

const END_OF_STRETCH = `
  select max(meaning) as last from (select meaning from assertions where meaning > $1 order by meaning limit ${STRETCH}) a`;

const LONE = `
  select meaning, label as approver, variety, text from (
    select meaning, approver, min(variety) as variety, min(text) as text from assertions a
    where meaning > $2 and meaning <= $3 and kind in ('denotation', 'definition') and ${held('a')}
      and ($4::bigint is null or approver = $4)
    group by meaning, approver having count(*) = 1 and min(kind) = 'denotation') lone
  join approvers p on p.id = lone.approver and ${held('p')}
  where $5::text is null or variety = $5 order by meaning`;

interface Lone {
  meaning: number;
  approver: string;
  variety: string;
  text: string;
}

/** A meaning with one denotation and no definition translates nothing and explains nothing. */
export async function* loneMeanings({ sql, revision }: ReportView, scope: Scope, [after]: Place): AsyncGenerator<Step> {
  const message = 'The only expression of a meaning that has no definition.';
  for (;;) {
    const { last } = await sql.one<{ last: number | null }>(END_OF_STRETCH, [after]);
    if (last === null) return;
    for (const lone of await sql.rows<Lone>(LONE, [revision, after, last, scope.approver, scope.variety])) {
      yield { place: [lone.meaning, '', ''], found: { code: 'lone-denotation', ...lone, message } };
    }
    yield { place: [last, '', ''] };
    after = last;
  }
}
