import { z } from 'zod';
import { held, keyAfter, pageOf, type Paging } from '#ledger';
import { usesExpression } from '#lexicon';
import type { Report } from './report.js';

export const COVERAGE_ORDERS = ['variety', 'size'] as const;

interface Ordered {
  order: (typeof COVERAGE_ORDERS)[number];
}

// Both orders are by a rank and then by UID. In the order of varieties, every rank is 0.
const Key = z.tuple([z.int(), z.string()]);
const keyOf = ({ order }: Ordered, size: number, uid: string) => [order === 'size' ? -size : 0, uid];
const startOf = (paging: Paging) => keyAfter(paging, Key) ?? [-Number.MAX_SAFE_INTEGER, ''];

function paged({ order }: Ordered, size: string, uid: string): string {
  const key = `${order === 'size' ? `-${size}` : '0::bigint'}, ${uid}`;
  return `where (${key}) > ($2::bigint, $3::text) order by ${key} limit $4`;
}

const VarietyCoverage = z
  .object({
    variety: z.string(),
    expressions: z.int(),
    meanings: z.int().describe('Those with a denotation in the variety.'),
    denotations: z.int(),
    definitions: z.int(),
    approvers: z.int(),
    label: z.string(),
  })
  .meta({ id: 'VarietyCoverage' });
type VarietyCoverage = z.infer<typeof VarietyCoverage>;

const BY_VARIETY = (request: Ordered) => `
  with chosen as (
    select uid, label from varieties v where ${held('v')} and ($5::text[] is null or uid = any($5))
    ${request.order === 'variety' ? 'and uid > $3 order by uid limit $4' : ''}),
  counts as (
    select variety, count(distinct text) filter (where ${usesExpression('a')}) as expressions,
           count(distinct meaning) filter (where kind = 'denotation') as meanings,
           count(*) filter (where kind = 'denotation') as denotations,
           count(*) filter (where kind = 'definition') as definitions, count(distinct approver) as approvers
    from assertions a
    where kind in ('denotation', 'domain', 'definition') and ${held('a')} and variety in (select uid from chosen)
    group by variety)
  select * from (
    select uid as variety, coalesce(expressions, 0) as expressions, coalesce(meanings, 0) as meanings,
           coalesce(denotations, 0) as denotations, coalesce(definitions, 0) as definitions,
           coalesce(approvers, 0) as approvers, label
    from chosen left join counts on variety = uid) coverage
  ${paged(request, 'expressions', 'variety')}`;

export const coverageReport: Report<Ordered & { variety?: string[] }, VarietyCoverage> = {
  name: 'coverage',
  row: VarietyCoverage,
  async page({ sql, revision, catalogue }, request) {
    const uids = request.variety?.map((name) => catalogue.resolve(name));
    const values = [revision, ...startOf(request), request.limit + 1, uids];
    const rows = await sql.rows<VarietyCoverage>(BY_VARIETY(request), values);
    return pageOf(rows, request.limit, (row) => keyOf(request, row.expressions, row.variety));
  },
};

const PairCoverage = z
  .object({
    from: z.string(),
    to: z.string(),
    meanings: z.int().describe('Those with a denotation in both varieties.'),
    translated: z.int().describe('The expressions of `from` that have a direct translation in `to`.'),
    translations: z.int().describe('The expressions of `to` that translate them.'),
    approvers: z.int(),
    label: z.string().describe('The label of `to`.'),
  })
  .meta({ id: 'PairCoverage' });
type PairCoverage = z.infer<typeof PairCoverage>;

// Each side is counted against the other's meanings, so that synonyms are never multiplied by synonyms.
const BY_PAIR = (request: Ordered) => `
  with own as (
    select a.meaning, a.text from expressions e join assertions a using (variety, text)
    where e.variety = $5 and a.kind = 'denotation' and ${held('a')}),
  others as (
    select meaning, variety, text, approver from assertions b
    where meaning in (select meaning from own) and kind = 'denotation' and ${held('b')}
      and variety <> $5 and ($6::text[] is null or variety = any($6)) ${request.order === 'variety' ? 'and variety > $3' : ''}),
  page as (
    select * from (
      select variety, count(distinct meaning) as meanings, count(distinct text) as translations,
             count(distinct approver) as approvers, array_agg(distinct meaning) as shared
      from others group by variety) pairs
    ${paged(request, 'meanings', 'variety')}),
  reach as (
    select variety, count(distinct own.text) as translated
    from (select variety, unnest(shared) as meaning from page) shared join own using (meaning) group by variety)
  select $5 as "from", variety as "to", meanings, translated, translations, approvers, label
  from page join reach using (variety) join varieties v on v.uid = variety and ${held('v')}
  ${paged(request, 'meanings', 'variety')}`;

/** The pairs of one variety. One meaning in two thousand varieties makes two million pairs, so never all of them. */
export const pairsReport: Report<Ordered & { from: string; to?: string[] }, PairCoverage> = {
  name: 'pairs',
  row: PairCoverage,
  async page({ sql, revision, catalogue }, request) {
    const [from, to] = [catalogue.resolve(request.from), request.to?.map((name) => catalogue.resolve(name))];
    const values = [revision, ...startOf(request), request.limit + 1, from, to];
    const rows = await sql.rows<PairCoverage>(BY_PAIR(request), values);
    return pageOf(rows, request.limit, (row) => keyOf(request, row.meanings, row.to));
  },
};
