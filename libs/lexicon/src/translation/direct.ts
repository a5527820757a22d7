import { z } from 'zod';
import { prepared } from '#database';
import { held, keyAfter, pageOf, type Page, type Paging, type View } from '#ledger';
import { admitted, groupOf, startingFrom, targetRange, wordClassesOf } from './lookup.js';
import { MAX_EVIDENCE, type Lookup, type Translation } from './translation.js';

// Most dictionaries give the word class of the headword alone, so either end's will do for the filter.
const DIRECT = prepared(`
  with attested as (
    select t.variety, t.text, t.meaning, a.label, a.quality,
           row_number() over (partition by t.variety, t.text, ${groupOf('a')} order by a.quality desc) as in_group
    from assertions s join assertions t using (meaning) join approvers a on a.id = s.approver and ${admitted('a')}
    where s.kind = 'denotation' and s.text = $2 and s.variety = $3 and ${held('s')}
      and t.kind = 'denotation' and t.variety between $7 and $8 and t.id <> s.id and ${held('t')}
      and ($9::text[] is null or $9 && ${wordClassesOf('s')} or $9 && ${wordClassesOf('t')})
  ), scored as (
    select text, variety, sum(quality) filter (where in_group = 1) as score,
           array_agg(distinct label order by label) as approvers, count(*) as "meaningCount",
           array_agg(json_build_object('meaning', meaning, 'approver', label) order by quality desc, meaning)
             filter (where $10) as meanings
    from attested group by variety, text
  )
  select text, variety, score, approvers, to_json(meanings[:${MAX_EVIDENCE}]) as meanings, "meaningCount" from scored
  where (-score, variety, text) > (-$11::bigint, $12, $13) order by score desc, variety, text limit $14`);

const Key = z.tuple([z.int(), z.string(), z.string()]);

/** The expressions that share a meaning with a text. */
export async function direct(view: View, text: string, lookup: Lookup, paging: Paging): Promise<Page<Translation>> {
  const rows = await view.sql.rows<Translation>(DIRECT, [
    ...startingFrom(view, text, lookup),
    ...targetRange(lookup),
    lookup.wordClasses,
    lookup.evidence ?? false,
    ...(keyAfter(paging, Key) ?? [Number.MAX_SAFE_INTEGER, '', '']),
    paging.limit + 1,
  ]);
  const items = lookup.evidence
    ? rows
    : rows.map(({ text, variety, score, approvers }) => ({ text, variety, score, approvers }));
  return pageOf(items, paging.limit, ({ score, variety, text }) => [score, variety, text]);
}
