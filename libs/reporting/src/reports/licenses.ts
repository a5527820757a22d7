import { z } from 'zod';
import { held, keyAfter, pageOf } from '#ledger';
import { LicenseCode, LICENSES, type License } from '#registry';
import type { Report } from './report.js';

const TERMS = {
  license: LicenseCode.describe('An approver that states none counts as `na`, unknown.'),
  name: z.string(),
};
const SIZES = { meanings: z.int(), denotations: z.int(), definitions: z.int() };

const LicenseShare = z.object({ ...TERMS, approvers: z.int(), ...SIZES }).meta({ id: 'LicenseShare' });
type LicenseShare = z.infer<typeof LicenseShare>;

const Rights = z
  .object({
    approver: z.string(),
    ...TERMS,
    ...SIZES,
    url: z.string().nullable(),
    rightsHolder: z.string().nullable(),
    rightsClaim: z.string().nullable(),
  })
  .meta({ id: 'Rights' });
type Rights = z.infer<typeof Rights>;

const LICENSE = `coalesce(license, 'na') collate "C"`;
const NAME = '$4::json->>terms as name';

/** Follows a `chosen` of approvers. */
const SIZED = `
  counts as (
    select approver as id, count(*) filter (where kind = 'meaning') as meanings,
           count(*) filter (where kind = 'denotation') as denotations,
           count(*) filter (where kind = 'definition') as definitions
    from assertions a where ${held('a')} and approver in (select id from chosen) group by approver),
  sized as (
    select chosen.*, coalesce(meanings, 0) as meanings, coalesce(denotations, 0) as denotations,
           coalesce(definitions, 0) as definitions
    from chosen left join counts using (id))`;

const BY_LICENSE = `
  with chosen as (select id, ${LICENSE} as terms from approvers p where ${held('p')} and ${LICENSE} > $2), ${SIZED}
  select terms as license, ${NAME}, count(*) as approvers, sum(meanings)::bigint as meanings,
         sum(denotations)::bigint as denotations, sum(definitions)::bigint as definitions
  from sized group by terms order by terms limit $3`;

const BY_APPROVER = `
  with chosen as (
    select *, ${LICENSE} as terms from approvers p
    where ${held('p')} and label > $2 and ($5::text is null or ${LICENSE} = $5) order by label limit $3), ${SIZED}
  select label as approver, terms as license, ${NAME}, meanings, denotations, definitions, url,
         rights_holder as "rightsHolder", rights_claim as "rightsClaim"
  from sized order by label`;

export const licensesReport: Report<object, LicenseShare> = {
  name: 'licenses',
  row: LicenseShare,
  async page({ sql, revision }, request) {
    const values = [revision, keyAfter(request, z.string()) ?? '', request.limit + 1, LICENSES];
    return pageOf(await sql.rows<LicenseShare>(BY_LICENSE, values), request.limit, ({ license }) => license);
  },
};

export const rightsReport: Report<{ license?: License }, Rights> = {
  name: 'rights',
  row: Rights,
  async page({ sql, revision }, request) {
    const values = [revision, keyAfter(request, z.string()) ?? '', request.limit + 1, LICENSES, request.license];
    return pageOf(await sql.rows<Rights>(BY_APPROVER, values), request.limit, ({ approver }) => approver);
  },
};
