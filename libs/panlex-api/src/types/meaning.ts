import { degrade } from '#lexicon';
import { Integers } from '../parameters.js';
import { listed, sql } from '../query/sql.js';
import { anyOf, because, integerField, type ResultType } from '../query/type.js';
import { domains, identifiers } from './descriptions.js';
import { assertions, DENOTED, langvarOf, meaningsWithAll } from './relations.js';

export const meaning: ResultType = {
  name: 'meaning',
  rows: assertions('meaning'),
  fields: {
    id: integerField(sql`r.meaning`),
    source: integerField(sql`r.approver`),
    expr: { value: listed(sql`select d.id from (${DENOTED}) d where d.meaning = r.meaning order by 1`) },
    denotation: { value: listed(sql`select d.denotation from (${DENOTED}) d where d.meaning = r.meaning order by 1`) },
  },
  includes: {
    definition: {
      value: listed(sql`
        select json_build_object('id', d.id, 'langvar', ${langvarOf(sql`d.variety`)}, 'txt', d.text)
        from (${assertions('definition')}) d where d.meaning = r.meaning order by d.id`),
      finish: (definitions: { txt: string }[]) => definitions.map((one) => ({ ...one, txt_degr: degrade(one.txt) })),
    },
    meaning_class: domains.include,
    meaning_prop: identifiers.include,
  },
  filters: {
    id: anyOf(Integers, sql`r.meaning`),
    source: anyOf(Integers, sql`r.approver`),
    expr: Integers.transform((ids) => sql`r.meaning in (select meaning from (${meaningsWithAll(ids)}) m)`),
    meaning_class: domains.filter,
    meaning_prop: identifiers.filter,
  },
  unsupported: because('Lexledger does not keep the record that a meaning was read from.', ['checksum', 'record']),
};
