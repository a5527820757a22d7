import { degrade } from '#lexicon';
import { DegradedTexts, Flag, Integers, LanguageCodes, Texts, Uids } from '../parameters.js';
import { held, listed, sql, type Fragment } from '../query/sql.js';
import { anyOf, because, flagField, integerField, orNull, textField, type ResultType } from '../query/type.js';
import { EXPRESSIONS } from './expr.js';
import { DENOTED } from './relations.js';
import { asksForVocabulary, VOCABULARY_VARIETIES } from './vocabulary.js';

const STORED = sql`
  select v.id, v.uid, v.label as text, v.approved_characters, v.exemplar_characters from varieties v where ${held('v')}`;

const WITH_VOCABULARY = sql`
  ${STORED} union all
  select -right(uid, 3)::int, uid, uid, '[]', '[]' from unnest(${VOCABULARY_VARIETIES}::text[]) uid
  where uid not in (select uid from (${STORED}) stored)`;

/** A label is only a text, but the variety may well have an expression that is spelt the same. */
const NAME = sql`(select x.id from (${EXPRESSIONS}) x where x.variety = r.uid and x.text = r.text)`;
const NOTHING = { value: sql`null` };

const containing = (column: Fragment) => (texts: string[]) =>
  sql`r.uid in (select x.variety from (${EXPRESSIONS}) x where ${column} = any(${texts}))`;

export const langvar: ResultType = {
  name: 'langvar',
  rows: STORED,
  few: true,
  namedBy: 'uid',
  fields: {
    id: integerField(sql`r.id`),
    uid: textField(sql`r.uid`),
    lang_code: textField(sql`left(r.uid, 3)`),
    var_code: integerField(sql`right(r.uid, 3)::int`),
    grp: integerField(sql`r.id`),
    meaning: NOTHING,
    mutable: flagField(sql`(r.id > 0)`),
    name_expr: orNull(integerField(NAME)),
    name_expr_txt: textField(sql`r.text`),
    name_expr_txt_degr: { value: sql`r.text`, finish: degrade },
    region_expr: NOTHING,
    script_expr: NOTHING,
  },
  includes: {
    expr_count: integerField(sql`(select count(*) from (${EXPRESSIONS}) x where x.variety = r.uid)`),
    // By way of the expressions, since no index of the assertions begins with the variety.
    denotation_count: integerField(sql`(
      select coalesce(sum((select count(*) from (${DENOTED}) d where d.variety = e.variety and d.text = e.text)), 0)::bigint
      from expressions e where e.variety = r.uid)`),
    langvar_char: {
      value: listed(
        sql`select json_build_array(c -> 'first', c -> 'last') from jsonb_array_elements(r.approved_characters) c`,
      ),
    },
    langvar_cldr_char: {
      value: listed(sql`
        select json_build_object('range', json_build_array(c -> 'first', c -> 'last'),
                                 'locale', c -> 'locale', 'category', c -> 'category')
        from jsonb_array_elements(r.exemplar_characters) c`),
    },
  },
  filters: {
    id: anyOf(Integers, sql`r.id`),
    uid: anyOf(Uids, sql`r.uid`),
    lang_code: anyOf(LanguageCodes, sql`left(r.uid, 3)`),
    grp: anyOf(Integers, sql`r.id`),
    mutable: Flag.transform((mutable) => sql`(r.id > 0) = ${mutable}`),
    name_expr: anyOf(Integers, NAME),
    name_expr_txt: anyOf(Texts, sql`r.text`),
    expr_txt: Texts.transform(containing(sql`x.text`)),
    expr_txt_degr: DegradedTexts.transform(containing(sql`x.degraded`)),
    trans_expr: Integers.transform(
      (ids) => sql`r.uid in (select t.variety from (${DENOTED}) s join (${DENOTED}) t using (meaning)
                             where s.id = any(${ids}) and t.denotation <> s.denotation)`,
    ),
  },
  degradedFilter: 'name_expr_txt_degr',
  unsupported: because('Lexledger keeps no meaning, script or region for a variety.', [
    'meaning',
    'script_expr',
    'script_expr_txt',
    'region_expr',
    'region_expr_langvar',
    'region_expr_uid',
    'region_expr_txt',
  ]),
  adapt: (parameters) => (asksForVocabulary(parameters) ? { ...langvar, rows: WITH_VOCABULARY } : langvar),
};
