import { Integers, Uids } from '../parameters.js';
import { held, raw, sql, type Fragment } from '../query/sql.js';
import { anyOf, type Filters } from '../query/type.js';

/** An approver in no group is a group of its own, under a number that no other can have. */
export const SOURCES = sql`select p.*, coalesce(p.source_group, -p.id) as grp from approvers p where ${held('p')}`;

/** The kind is written out, as the partial indexes have it. */
export function assertions(
  kind: 'meaning' | 'identifier' | 'wordClass' | 'metadatum' | 'definition' | 'domain' | 'denotation',
): Fragment {
  return sql`select a.* from assertions a where a.kind = '${raw(kind)}' and ${held('a')}`;
}

/**
 * Every denotation, in the shape of its expression, so that the filters of expressions apply to it. The join is an
 * outer one so that PostgreSQL can drop it where neither `id` nor `degraded` is used.
 */
export const DENOTED = sql`
  select x.id, a.variety, a.text, x.degraded, a.id as denotation, a.meaning, a.approver
  from (${assertions('denotation')}) a left join expressions x on x.variety = a.variety and x.text = a.text`;

/** The sum of the qualities of the groups among some rows `(grp, quality)`. A group counts as its best member. */
export function qualityOf(witnesses: Fragment): Fragment {
  return sql`(select coalesce(sum(best), 0) from (select max(quality) as best from (${witnesses}) w group by grp) g)`;
}

/** The meanings that hold every one of the expressions, with their approvers. */
export function meaningsWithAll(expressions: number[]): Fragment {
  return sql`select d.meaning, d.approver from (${DENOTED}) d where d.id = any(${expressions})
             group by d.meaning, d.approver having count(*) = ${new Set(expressions).size}`;
}

/** A variety of the vocabulary that the store lacks has the negative of its number: art-303 is -303. */
export function langvarOf(uid: Fragment): Fragment {
  return sql`coalesce((select v.id from varieties v where v.uid = ${uid} and ${held('v')}), -right(${uid}, 3)::int)`;
}

export function uidsOf(langvars: number[]): Fragment {
  const ofVocabulary = langvars.filter((id) => id < 0).map((id) => `art${id}`);
  return sql`(array(select v.uid from varieties v where v.id = any(${langvars}) and ${held('v')}) || ${ofVocabulary}::text[])`;
}

export function varietyFilters(uid: Fragment, prefix = ''): Filters {
  return {
    [`${prefix}langvar`]: Integers.transform((ids) => sql`${uid} = any(${uidsOf(ids)})`),
    [`${prefix}uid`]: anyOf(Uids, uid),
  };
}
