import { z } from 'zod';
import { missing } from '../errors.js';
import { DegradedTexts, Flag, hasAny, integer, Integers, optional, Texts, type Parameters } from '../parameters.js';
import { sql } from '../query/sql.js';
import { anyOf, because, conditionsOf, integerField, textField, type ResultType } from '../query/type.js';
import { langvarOf, varietyFilters } from '../types/relations.js';
import { direct, throughPivot } from './paths.js';

const INPUT_WORDS = {
  trans_expr: anyOf(Integers, sql`r.id`),
  trans_txt: anyOf(Texts, sql`r.text`),
  trans_txt_degr: anyOf(DegradedTexts, sql`r.degraded`),
};
export const INPUT_FILTERS = { ...INPUT_WORDS, ...varietyFilters(sql`r.variety`, 'trans_') };
const PIVOT_FILTERS = varietyFilters(sql`r.variety`, 'interm1_expr_');

const sourceFilters = (hop: string) => ({
  [`${hop}_source`]: anyOf(Integers, sql`r.id`),
  [`${hop}_grp`]: anyOf(Integers, sql`r.grp`),
  trans_source_quality_min: integer(0, 9).transform((least) => sql`r.quality >= ${least}`),
});
const FIRST_SOURCE = sourceFilters('trans');
const SECOND_SOURCE = sourceFilters('interm1');

const INPUT_INCLUDES = {
  trans_txt: textField(sql`r.trans_text`),
  trans_txt_degr: textField(sql`r.trans_degraded`),
  trans_langvar: integerField(langvarOf(sql`r.trans_variety`)),
  trans_uid: textField(sql`r.trans_variety`),
};

const OPTIONS = [...Object.keys({ ...INPUT_FILTERS, ...FIRST_SOURCE }), 'trans_distance', 'trans_quality_algo'];
const PIVOT_OPTIONS = ['interm1_source', 'interm1_grp', ...Object.keys(PIVOT_FILTERS), 'interm1_expr_diff_langvar'];

/** The parameters and includes that only a translation has. */
export const TRANSLATION_NAMES = [...OPTIONS, ...PIVOT_OPTIONS, 'trans_quality_min', 'trans_quality', 'trans_path'];

const Algorithm = z.enum(['geometric', 'arithmetic'], 'must be geometric or arithmetic');

/** Expressions as translations: the `trans_` filters describe the input, and the plain ones the output. */
export function translating(expr: ResultType, parameters: Parameters): ResultType {
  const inferred = optional(parameters, 'trans_distance', integer(1, 2)) === 2;
  const [words, outputs] = [Object.keys(INPUT_WORDS), Object.keys(expr.filters)];
  if (inferred && !(hasAny(parameters, words) && hasAny(parameters, outputs))) {
    throw missing(`trans_distance 2 needs one of ${words.join(', ')}, and also one of ${outputs.join(', ')}.`);
  }
  const paths = (inferred ? throughPivot : direct)({
    input: conditionsOf(INPUT_FILTERS, parameters),
    pivot: conditionsOf(PIVOT_FILTERS, parameters),
    output: conditionsOf(expr.filters, parameters),
    firstSource: conditionsOf(FIRST_SOURCE, parameters),
    secondSource: conditionsOf(SECOND_SOURCE, parameters),
    pivotInThirdVariety: optional(parameters, 'interm1_expr_diff_langvar', Flag) ?? false,
  });
  const quality = paths.quality[optional(parameters, 'trans_quality_algo', Algorithm) ?? 'geometric'];
  return {
    name: expr.name,
    rows: paths.rows,
    key: ['id', 'trans_expr'],
    fields: { ...expr.fields, trans_expr: integerField(sql`r.trans_expr`) },
    includes: {
      ...expr.includes,
      ...INPUT_INCLUDES,
      trans_quality: integerField(quality),
      trans_path: { value: paths.shown },
    },
    filters: { trans_quality_min: integer(0).transform((least) => sql`${quality} >= ${least}::bigint`) },
    applied: [...outputs, ...OPTIONS, ...(inferred ? PIVOT_OPTIONS : [])],
    unsupported: because('It needs trans_distance 2.', PIVOT_OPTIONS),
  };
}
