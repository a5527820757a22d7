import { z } from 'zod';
import { prepared } from '#database';
import { held, keyAfter, pageOf, type Page, type Paging, type View } from '#ledger';
import { admitted, filtersOf, groupOf, targetRange, wordClassesOf } from './lookup.js';
import { askTogether } from './together.js';
import { MAX_EVIDENCE, type Lookup, type Translation } from './translation.js';

/**
 * Word classes and evidence have statements of their own. Were they switched by a parameter, every lookup would pay
 * for setting up their part of the plan.
 * `offset 0` keeps the joins in this order, whatever the statistics.
 */
function statementFor(byClass: boolean, evidence: boolean) {
  // Most dictionaries give the word class of the headword alone, so either end's will do for the filter.
  const ofClass = `and ($10::text[] && ${wordClassesOf('s')} or $10 && ${wordClassesOf('t')})`;
  const meanings = `,
    to_json((array_agg(json_build_object('meaning', meaning, 'approver', label) order by quality desc, meaning))
            [:${MAX_EVIDENCE}]) as meanings, count(*) as "meaningCount"`;
  const answer = `
    with attested as (
      select t.variety, t.text, s.meaning, a.label, a.quality,
             row_number() over (partition by t.variety, t.text, ${groupOf('a')} order by a.quality desc) as in_group
      from assertions s, lateral (
        select id, label, quality, source_group from approvers a
        where a.id = s.approver and ${admitted('a')} offset 0) a, lateral (
        select variety, text from assertions t
        where t.meaning = s.meaning and t.variety between asked.first and asked.last and t.kind = 'denotation' and t.id <> s.id
          and ${held('t')} ${byClass ? ofClass : ''} offset 0) t
      where s.kind = 'denotation' and s.text = asked.text and s.variety = asked.variety and ${held('s')}
    ), scored as (
      select text, variety, sum(quality) filter (where in_group = 1) as score,
             to_json(array_agg(distinct label order by label)) as approvers ${evidence ? meanings : ''}
      from attested group by variety, text
    )
    select * from scored where (-score, variety, text) > (-$7::bigint, $8, $9)
    order by score desc, variety, text limit $3`;
  return prepared(`
    select place, (select coalesce(json_agg(page order by score desc, variety, text), '[]') from (${answer}) page) as answer
    from json_to_recordset($2) as asked (place int, text text, variety text, first text, last text)`);
}

const PLAIN = { anyClass: statementFor(false, false), byClass: statementFor(true, false) };
const WITH_EVIDENCE = { anyClass: statementFor(false, true), byClass: statementFor(true, true) };

const Key = z.tuple([z.int(), z.string(), z.string()]);

/** The expressions that share a meaning with a text. */
export async function direct(view: View, text: string, lookup: Lookup, paging: Paging): Promise<Page<Translation>> {
  const { anyClass, byClass } = lookup.evidence ? WITH_EVIDENCE : PLAIN;
  const [first, last] = targetRange(lookup);
  const values = [
    view.revision,
    paging.limit + 1,
    ...filtersOf(lookup),
    ...(keyAfter(paging, Key) ?? [Number.MAX_SAFE_INTEGER, '', '']),
    ...(lookup.wordClasses ? [lookup.wordClasses] : []),
  ];
  const question = { text, variety: lookup.from, first, last };
  const rows = await askTogether<Translation[]>(view.sql, lookup.wordClasses ? byClass : anyClass, values, question);
  return pageOf(rows, paging.limit, ({ score, variety, text }) => [score, variety, text]);
}
