import { degrade } from '#lexicon';
import { DegradedTexts, hasAny, Integers, Texts } from '../parameters.js';
import { sql } from '../query/sql.js';
import { anyOf, because, integerField, textField, type ResultType } from '../query/type.js';
import { assertions, DENOTED, langvarOf, varietyFilters } from './relations.js';

const EXPRESSION_FILTERS = {
  expr: anyOf(Integers, sql`r.expr`),
  ...varietyFilters(sql`r.expr_variety`, 'expr_'),
  expr_txt: anyOf(Texts, sql`r.expr_text`),
  expr_txt_degr: anyOf(DegradedTexts, sql`r.expr_degraded`),
};

const EXPRESSION_INCLUDES = {
  expr_langvar: integerField(langvarOf(sql`r.expr_variety`)),
  expr_uid: textField(sql`r.expr_variety`),
  expr_txt: textField(sql`r.expr_text`),
  expr_txt_degr: textField(sql`r.expr_degraded`),
};

export const definition: ResultType = {
  name: 'definition',
  rows: assertions('definition'),
  fields: {
    id: integerField(sql`r.id`),
    meaning: integerField(sql`r.meaning`),
    langvar: integerField(langvarOf(sql`r.variety`)),
    txt: textField(sql`r.text`),
    txt_degr: { value: sql`r.text`, finish: degrade },
  },
  includes: { uid: textField(sql`r.variety`) },
  filters: {
    id: anyOf(Integers, sql`r.id`),
    meaning: anyOf(Integers, sql`r.meaning`),
    ...varietyFilters(sql`r.variety`),
    txt: anyOf(Texts, sql`r.text`),
    ...EXPRESSION_FILTERS,
  },
  degradedFilter: 'txt_degr',
  unsupported: because(
    `It needs one of the filters ${Object.keys(EXPRESSION_FILTERS).join(', ')}.`,
    Object.keys(EXPRESSION_INCLUDES),
  ),
  adapt: (parameters) => (hasAny(parameters, Object.keys(EXPRESSION_FILTERS)) ? ofExpression : definition),
};

/** A definition once for each expression of its meaning. */
const ofExpression: ResultType = {
  ...definition,
  rows: sql`
    select f.*, d.id as expr, d.variety as expr_variety, d.text as expr_text, d.degraded as expr_degraded
    from (${definition.rows}) f join (${DENOTED}) d using (meaning)`,
  key: ['id', 'expr'],
  fields: { ...definition.fields, expr: integerField(sql`r.expr`) },
  includes: { ...definition.includes, ...EXPRESSION_INCLUDES },
};
