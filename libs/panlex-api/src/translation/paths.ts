import { LIMITS } from '../limits.js';
import { all, listed, sql, type Fragment } from '../query/sql.js';
import { DENOTED, langvarOf, qualityOf, SOURCES } from '../types/relations.js';

/** Conditions on the expressions along a path, and on the sources of its hops. In each, `r` is the thing tested. */
export interface Route {
  input: Fragment[];
  pivot: Fragment[];
  output: Fragment[];
  firstSource: Fragment[];
  secondSource: Fragment[];
  pivotInThirdVariety: boolean;
}

/**
 * `rows` has one row for each output and input, which carries the paths between them. Scores and `trans_path` are
 * worked out from those, and so only for the rows that need them. Unlike the lexicon's own, these scores are SQL,
 * since one statement must sort, count and page the translations of many inputs by them.
 */
export interface Paths {
  rows: Fragment;
  shown: Fragment;
  quality: Record<'geometric' | 'arithmetic', Fragment>;
}

const denoted = (conditions: Fragment[]) => sql`(select * from (${DENOTED}) r where ${all(conditions)})`;
const sources = (conditions: Fragment[]) => sql`(select * from (${SOURCES}) r where ${all(conditions)})`;

const ENDS = sql`t.id, t.variety, t.text, t.degraded, s.id as trans_expr, s.variety as trans_variety,
                 s.text as trans_text, s.degraded as trans_degraded`;
const BY_ENDS = sql`group by 1, 2, 3, 4, 5, 6, 7, 8`;

export function direct({ input, output, firstSource }: Route): Paths {
  const paths = sql`unnest(r.paths) p (meaning bigint, source bigint, grp bigint, quality smallint, d1 bigint, d2 bigint)`;
  const quality = qualityOf(sql`select grp, quality from ${paths}`);
  return {
    rows: sql`
      select ${ENDS}, array_agg(row(s.meaning, p.id, p.grp, p.quality, s.denotation, t.denotation)) as paths
      from ${denoted(input)} s
      join ${denoted(output)} t on t.meaning = s.meaning and t.denotation <> s.denotation
      join ${sources(firstSource)} p on p.id = s.approver
      ${BY_ENDS}`,
    shown: listed(sql`
      select json_build_array(json_build_object('meaning', meaning, 'source', source, 'denotation1', d1, 'denotation2', d2))
      from ${paths} order by quality desc, d1 limit ${LIMITS.pathsShown}`),
    quality: { geometric: quality, arithmetic: quality },
  };
}

/** A path as far as its second meaning, with its pivot's variety and text. Its denotations are `d1` to `d4`. */
const BRIDGE = sql`variety text collate "C", text text collate "C", d1 bigint, d2 bigint, d3 bigint,
                   meaning1 bigint, source1 bigint, grp1 bigint, quality1 smallint,
                   meaning2 bigint, source2 bigint, grp2 bigint, quality2 smallint`;
const BEST_FIRST = sql`quality1 * quality2 desc, d2, d3`;

/**
 * Two meanings of a thousand expressions may share them all. The bridges into a second meaning are therefore gathered
 * first, and that meaning is searched once for the output. `offset 0` holds PostgreSQL to this order of work.
 */
export function throughPivot(route: Route): Paths {
  const { input, pivot, output, firstSource, secondSource, pivotInThirdVariety } = route;
  const apartFrom = (variety: Fragment, end: Fragment) => (pivotInThirdVariety ? sql`${variety} <> ${end}` : sql`true`);
  const bridges = sql`
    select s.id, s.variety, s.text, s.degraded, y.meaning,
           array_agg(row(x.variety, x.text, s.denotation, x.denotation, y.denotation,
                         s.meaning, p.id, p.grp, p.quality, y.meaning, q.id, q.grp, q.quality)) as bridges
    from (select * from ${denoted(input)} s offset 0) s
    join ${sources(firstSource)} p on p.id = s.approver
    join lateral (select x.variety, x.text, x.denotation from ${denoted(pivot)} x
                  where x.meaning = s.meaning offset 0) x on x.denotation <> s.denotation
    join lateral (select y.meaning, y.approver, y.denotation from (${DENOTED}) y
                  where y.variety = x.variety and y.text = x.text offset 0) y on y.approver <> s.approver
    join ${sources(secondSource)} q on q.id = y.approver and q.grp <> p.grp
    where ${apartFrom(sql`x.variety`, sql`s.variety`)}
    group by 1, 2, 3, 4, 5`;
  const paths = sql`unnest(r.paths) p (${BRIDGE}, d4 bigint)`;
  return {
    rows: sql`
      with s as materialized (${bridges}),
           t as materialized (select * from ${denoted(output)} t where meaning = any(array(select meaning from s)))
      select ${ENDS}, array_agg(row(b.*, t.denotation)) as paths
      from s join t on t.meaning = s.meaning and t.id <> s.id, unnest(s.bridges) b (${BRIDGE})
      where b.d3 <> t.denotation and ${apartFrom(sql`b.variety`, sql`t.variety`)}
      ${BY_ENDS}`,
    shown: listed(sql`
      select json_build_array(
        json_build_object('meaning', meaning1, 'source', source1, 'denotation1', d1, 'denotation2', d2,
                          'expr2', x.id, 'langvar2', ${langvarOf(sql`p.variety`)}),
        json_build_object('meaning', meaning2, 'source', source2, 'denotation1', d3, 'denotation2', d4))
      from (select * from ${paths} order by ${BEST_FIRST} limit ${LIMITS.pathsShown}) p
      join expressions x using (variety, text) order by ${BEST_FIRST}`),
    quality: {
      geometric: sql`(
        select round(sum(sqrt(best))::numeric)::int
        from (select max(quality1 * quality2) as best from ${paths} group by variety, text, grp1, grp2) triples)`,
      arithmetic: qualityOf(sql`
        select hop.* from ${paths}, lateral (values (grp1, quality1), (grp2, quality2)) hop (grp, quality)`),
    },
  };
}
