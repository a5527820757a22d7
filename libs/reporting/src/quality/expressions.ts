import { codePointName, quoted } from '#core';
import { held } from '#ledger';
import { unusualLetter, usesExpression } from '#lexicon';
import type { ReportView } from '../reports/report.js';
import { STRETCH, type Place, type Scope, type Step } from './check.js';

const SHOWN_SPELLINGS = 10;

/** SQL: the expression `e` is in use, and by this approver unless that is null. */
const inUse = (approver: string) => `exists (
  select from assertions a where (a.text, a.variety) = (e.text, e.variety) and ${usesExpression('a')} and ${held('a')}
  and (${approver}::bigint is null or a.approver = ${approver}))`;

const VARIETIES = `
  select uid from varieties v where ${held('v')} and uid >= $2 and ($3::text is null or uid = $3) order by uid`;

async function varietiesFrom({ sql, revision }: ReportView, { variety }: Scope, [, uid, text]: Place) {
  const rows = await sql.rows<{ uid: string }>(VARIETIES, [revision, uid, variety]);
  return rows.map((row) => ({ variety: row.uid, after: row.uid === uid ? text : '' }));
}

const TEXTS = `select text from expressions where variety = $1 and text > $2 order by text limit ${STRETCH}`;
const USED = `select text from expressions e where variety = $3 and text = any($4) and ${inUse('$2')} order by text`;

/** By the very rule that warns an editor who asserts such an expression. */
export async function* unusualCharacters(view: ReportView, scope: Scope, start: Place): AsyncGenerator<Step> {
  const { sql, revision, catalogue } = view;
  for (const { variety, after } of await varietiesFrom(view, scope, start)) {
    const rules = catalogue.get(variety);
    if (!rules?.exemplarCharacters.length) continue;
    for (let last: string | undefined = after; last !== undefined;) {
      const texts: string[] = (await sql.rows<{ text: string }>(TEXTS, [variety, last])).map(({ text }) => text);
      const suspects = texts.filter((text) => unusualLetter(rules, text) !== undefined);
      for (const { text } of await sql.rows<{ text: string }>(USED, [revision, scope.approver, variety, suspects])) {
        const letter = unusualLetter(rules, text) ?? '';
        const message = `Holds ${codePointName(letter)} ${quoted(letter)}, which is not an exemplar character.`;
        yield { place: [0, variety, text], found: { code: 'character-not-exemplar', variety, text, message } };
      }
      last = texts.at(-1);
      if (last !== undefined) yield { place: [0, variety, last] };
    }
  }
}

// Grouping comes first, so that only the few expressions with a double are looked up among the assertions.
const SPELLINGS = `
  with alike as materialized (
    select degraded, unnest(array_agg(text)) as text, variety from expressions
    where variety = $3 and degraded <> '' group by variety, degraded having count(*) > 1)
  select min(text) as text, (array_agg(text order by text))[2:${SHOWN_SPELLINGS + 1}] as others, count(*) - 1 as doubles
  from alike e where ${inUse('null')} group by degraded
  having count(*) > 1 and min(text) > $4 and bool_or($2::bigint is null or ${inUse('$2')})
  order by 1 limit ${STRETCH}`;

/** Expressions of one variety with the same degraded text. A group is one finding, under its first spelling. */
export async function* nearDuplicates(view: ReportView, scope: Scope, start: Place): AsyncGenerator<Step> {
  for (const { variety, after } of await varietiesFrom(view, scope, start)) {
    if (variety !== start[1]) yield { place: [0, variety, ''] };
    const values = [view.revision, scope.approver, variety, after];
    const groups = await view.sql.rows<{ text: string; others: string[]; doubles: number }>(SPELLINGS, values);
    for (const { text, others, doubles } of groups) {
      const more = doubles > others.length ? ` and ${doubles - others.length} more` : '';
      const message = `Differs only in case, marks or punctuation from ${others.map(quoted).join(', ')}${more}.`;
      yield { place: [0, variety, text], found: { code: 'near-duplicate', variety, text, message } };
    }
  }
}
