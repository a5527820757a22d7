import { z } from 'zod';
import { Integer, listOf, Text } from '../parameters.js';
import { listed, sql, type Fragment } from '../query/sql.js';
import type { Field } from '../query/type.js';
import { assertions } from './relations.js';
import { attributeOf, classOf, CONTEXT, IDENTIFIER, termId } from './vocabulary.js';

/** PanLex's classes and properties are pairs. `rows` gives them as `head` and `tail`, and `owner` ties `d` to `r`. */
function pairs(rows: Fragment, owner: Fragment, tail: z.ZodType<number | string>, tailType: Fragment) {
  const Pair = z.tuple([Integer.nullable(), tail.nullable()], 'must be a pair');
  const Pairs = z.preprocess(
    (given) => (Array.isArray(given) && !given.some(Array.isArray) && given.length > 0 ? [given] : given),
    listOf(Pair),
  );
  const include: Field = {
    value: listed(
      sql`select json_build_array(head, tail) from (${rows}) d where ${owner} group by head, tail order by min(d.id)`,
    ),
  };
  const filter = Pairs.transform(
    (wanted) => sql`exists (
      select from (${rows}) d
      join unnest(${wanted.map(([head]) => head)}::bigint[], ${wanted.map(([, tail]) => tail)}::${tailType}[]) w (head, tail)
        on w.head = d.head and (w.tail is null or w.tail = d.tail)
      where ${owner})`,
  );
  return { include, filter };
}

const classes = (rows: Fragment, owner: Fragment) => pairs(rows, owner, Integer, sql`bigint`);
const properties = (rows: Fragment, owner: Fragment) => pairs(rows, owner, Text, sql`text`);

const OF_MEANING = sql`d.meaning = r.meaning`;
const OF_DENOTATION = sql`d.meaning = r.meaning and d.variety = r.variety and d.text = r.text`;
const { superclass, name } = classOf(sql`a.value`);

export const domains = classes(
  sql`select a.*, ${termId(CONTEXT)} as head, x.id as tail
      from (${assertions('domain')}) a join expressions x using (variety, text)`,
  OF_MEANING,
);

export const identifiers = properties(
  sql`select a.*, ${termId(IDENTIFIER)} as head, a.text as tail from (${assertions('identifier')}) a where variety = ''`,
  OF_MEANING,
);

export const wordClasses = classes(
  sql`select a.*, ${termId(superclass)} as head, ${termId(name)} as tail
      from (${assertions('wordClass')}) a where ${name} is not null`,
  OF_DENOTATION,
);

export const metadata = properties(
  sql`select a.*, ${termId(attributeOf(sql`a.variable`))} as head, a.value as tail from (${assertions('metadatum')}) a`,
  OF_DENOTATION,
);
