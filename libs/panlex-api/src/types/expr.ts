import { z } from 'zod';
import { degrade, usesExpression } from '#lexicon';
import { DegradedTexts, Flag, hasAny, Integers, LanguageCodes, Text, Texts } from '../parameters.js';
import { held, raw, sql } from '../query/sql.js';
import { anyOf, because, integerField, textField, type ResultType } from '../query/type.js';
import { INPUT_FILTERS, TRANSLATION_NAMES, translating } from '../translation/translating.js';
import { DENOTED, langvarOf, qualityOf, SOURCES, varietyFilters } from './relations.js';
import { asksForVocabulary, TERMS } from './vocabulary.js';

/** As in PanLex, an expression lasts only while a denotation or a domain uses it. */
export const EXPRESSIONS = sql`
  select x.id, x.variety, x.text, x.degraded from expressions x
  where exists (select from assertions u
                where ${raw(usesExpression('u'))} and u.text = x.text and u.variety = x.variety and ${held('u')})`;

const Range = z.tuple(
  [z.enum(['txt', 'txt_degr']), Text, Text],
  'must be txt or txt_degr, then the first text and the last',
);

export const expr: ResultType = {
  name: 'expr',
  rows: EXPRESSIONS,
  fields: {
    id: integerField(sql`r.id`),
    langvar: integerField(langvarOf(sql`r.variety`)),
    txt: textField(sql`r.text`),
    txt_degr: textField(sql`r.degraded`),
  },
  includes: {
    uid: textField(sql`r.variety`),
    expr_score: integerField(
      qualityOf(sql`select p.grp, p.quality from (${DENOTED}) d join (${SOURCES}) p on p.id = d.approver
                    where d.variety = r.variety and d.text = r.text`),
    ),
  },
  filters: {
    id: anyOf(Integers, sql`r.id`),
    txt: anyOf(Texts, sql`r.text`),
    txt_degr: anyOf(DegradedTexts, sql`r.degraded`),
    ...varietyFilters(sql`r.variety`),
    lang_code: LanguageCodes.transform(
      (codes) => sql`r.variety = any(array(select v.uid from varieties v where left(v.uid, 3) = any(${codes})))`,
    ),
    mutable: Flag.transform((mutable) => sql`(r.id > 0) = ${mutable}`),
    range: Range.transform(([field, first, last]) =>
      field === 'txt'
        ? sql`r.text between ${first} and ${last}`
        : sql`r.degraded between ${degrade(first)} and ${degrade(last)}`,
    ),
  },
  unsupported: because(`It needs one of ${Object.keys(INPUT_FILTERS).join(', ')}.`, TRANSLATION_NAMES),
  adapt(parameters) {
    if (hasAny(parameters, Object.keys(INPUT_FILTERS))) return translating(expr, parameters);
    return asksForVocabulary(parameters) ? { ...expr, rows: sql`${EXPRESSIONS} union all ${TERMS}` } : expr;
  },
};
