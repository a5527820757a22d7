import { LICENSES } from '#registry';
import { Flag, Integers, Texts, Uids } from '../parameters.js';
import { held, listed, sql, type Fragment } from '../query/sql.js';
import { anyOf, because, integerField, orNull, textField, type ResultType } from '../query/type.js';
import { assertions, DENOTED, meaningsWithAll, SOURCES, uidsOf } from './relations.js';

const MEANINGS = sql`from (${assertions('meaning')}) m where m.approver = r.id`;

/** By way of the meanings, which alone are indexed by approver. */
const DENOTATIONS = sql`from (${DENOTED}) d where d.meaning in (select m.meaning ${MEANINGS})`;

const optionalText = (value: Fragment) => orNull(textField(value));
const langvars = (condition: Fragment) => ({
  value: listed(sql`select v.id from varieties v where ${condition} and ${held('v')} order by 1`),
});

export const source: ResultType = {
  name: 'source',
  rows: SOURCES,
  few: true,
  namedBy: 'label',
  fields: {
    id: integerField(sql`r.id`),
    label: textField(sql`r.label`),
    reg_date: textField(sql`to_char(r.registered at time zone 'UTC', 'YYYY-MM-DD')`),
    url: optionalText(sql`r.url`),
    isbn: optionalText(sql`r.isbn`),
    author: optionalText(sql`r.author`),
    title: optionalText(sql`r.title`),
    publisher: optionalText(sql`r.publisher`),
    year: orNull(integerField(sql`r.year`)),
    quality: integerField(sql`r.quality`),
    grp: integerField(sql`r.grp`),
    note: optionalText(sql`r.note`),
    license: textField(sql`(${JSON.stringify(LICENSES)}::jsonb ->> coalesce(r.license, 'na'))`),
    ip_claim: optionalText(sql`r.rights_claim`),
    ip_claimant: optionalText(sql`r.rights_holder`),
    ip_claimant_email: { value: sql`null` },
  },
  includes: {
    langvar: langvars(sql`v.uid = any(r.varieties)`),
    langvar_attested: langvars(sql`v.uid = any(array(select distinct d.variety ${DENOTATIONS}))`),
    meaning_count: integerField(sql`(select count(*) ${MEANINGS})`),
    denotation_count: integerField(sql`(select count(*) ${DENOTATIONS})`),
    usr: { value: sql`r.editors` },
  },
  filters: {
    id: anyOf(Integers, sql`r.id`),
    label: anyOf(Texts, sql`r.label`),
    grp: anyOf(Integers, sql`r.grp`),
    langvar: Integers.transform((ids) => sql`r.varieties && ${uidsOf(ids)}`),
    uid: Uids.transform((uids) => sql`r.varieties && ${uids}`),
    expr: Integers.transform(
      (ids) => sql`r.id in (select d.approver from (${DENOTED}) d where d.id = any(${ids})
                            group by d.approver having count(distinct d.id) = ${new Set(ids).size})`,
    ),
    trans_expr: Integers.transform((ids) => sql`r.id in (select approver from (${meaningsWithAll(ids)}) m)`),
    meaning: Flag.transform((hasAny) => sql`exists (select ${MEANINGS}) = ${hasAny}`),
    usr: Texts.transform((aliases) => sql`r.editors && ${aliases}`),
  },
  unsupported: {
    ...because('Lexledger does not keep the files of a source.', ['format', 'directory']),
    denotation_count_estimate: 'Use denotation_count, which is exact.',
  },
};
