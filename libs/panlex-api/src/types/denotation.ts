import { Integers } from '../parameters.js';
import { sql } from '../query/sql.js';
import { anyOf, integerField, type ResultType } from '../query/type.js';
import { metadata, wordClasses } from './descriptions.js';
import { assertions, varietyFilters } from './relations.js';

export const denotation: ResultType = {
  name: 'denotation',
  rows: assertions('denotation'),
  fields: {
    id: integerField(sql`r.id`),
    expr: integerField(sql`(select x.id from expressions x where x.variety = r.variety and x.text = r.text)`),
    meaning: integerField(sql`r.meaning`),
    source: integerField(sql`r.approver`),
  },
  includes: { denotation_class: wordClasses.include, denotation_prop: metadata.include },
  filters: {
    id: anyOf(Integers, sql`r.id`),
    meaning: anyOf(Integers, sql`r.meaning`),
    expr: Integers.transform(
      (ids) => sql`(r.variety, r.text) in (select variety, text from expressions where id = any(${ids}))`,
    ),
    source: anyOf(Integers, sql`r.approver`),
    ...varietyFilters(sql`r.variety`),
    denotation_class: wordClasses.filter,
    denotation_prop: metadata.filter,
  },
};
