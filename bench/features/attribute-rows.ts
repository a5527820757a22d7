import type { Database, Sql } from '#database';
import { ATTRIBUTES, CELLS, type Attribute } from './lexicon.js';

export type Condition = [Attribute, string] | { all: Condition[] } | { any: Condition[] } | { not: Condition };

export interface Answer {
  total: number;
  items: { text: string; lexeme: number | null; inflection: string | null }[];
}

function numbersOf([attribute, value]: [Attribute, string]) {
  return { attribute: Object.keys(ATTRIBUTES).indexOf(attribute), value: ATTRIBUTES[attribute].indexOf(value) };
}

/** The same forms with a row for each attribute: small integers, indexed both ways, and numbered in the order of the answer. */
export async function loadAttributeRows(database: Database): Promise<void> {
  const pairs = CELLS.flatMap(({ key, values }) =>
    Object.entries(values).map((pair) => ({ inflection: key, ...numbersOf(pair as [Attribute, string]) })),
  );
  await database.longTransaction(async (transaction) => {
    await transaction.run(`
      set local maintenance_work_mem = '256MB'; set local work_mem = '256MB';
      create schema plain;
      create table plain.forms (id int, text text, lexeme bigint, inflection text collate "C");
      create table plain.features (form int, attribute smallint, value smallint);
      insert into plain.forms
      select row_number() over (order by text, lexeme, inflection), text, lexeme, inflection
      from lexicon.forms where removed is null`);
    await transaction.run(
      `insert into plain.features select id, attribute, value from plain.forms
       join json_to_recordset($1) as pair (inflection text, attribute smallint, value smallint) using (inflection)`,
      [JSON.stringify(pairs)],
    );
    await transaction.run(`
      alter table plain.forms add primary key (id);
      create unique index on plain.features (form, attribute) include (value);
      create index on plain.features (attribute, value, form)`);
  });
  await database.run('vacuum analyze plain.forms, plain.features');
}

function rowsWith(pair: [Attribute, string]): string {
  const { attribute, value } = numbersOf(pair);
  return `select form from plain.features where attribute = ${attribute} and value = ${value}`;
}

/** With `offset 0` as the fence, PostgreSQL asks form by form instead of joining. */
function probes(condition: Condition, fence = ''): string {
  if (Array.isArray(condition)) return `exists (${rowsWith(condition)} and form = f.id ${fence})`;
  if ('not' in condition) return `not ${probes(condition.not, fence)}`;
  const [parts, word] = 'all' in condition ? [condition.all, ' and '] : [condition.any, ' or '];
  return `(${parts.map((part) => probes(part, fence)).join(word)})`;
}

function sets(condition: Condition): string {
  if (Array.isArray(condition)) return rowsWith(condition);
  if ('not' in condition) return `(select id from plain.forms except ${sets(condition.not)})`;
  if ('any' in condition) return `(${condition.any.map(sets).join(' union ')})`;
  const wanted = condition.all.filter((part) => !('not' in part)).map(sets);
  const unwanted = condition.all.flatMap((part) => ('not' in part ? sets(part.not) : []));
  return `(${[wanted.join(' intersect '), ...unwanted].join(' except ')})`;
}

/** Neither way of counting is the quicker for all criteria. */
export const COUNTS = [
  (condition: Condition) => `select count(*) as total from plain.forms f where ${probes(condition)}`,
  (condition: Condition) => `select count(*) as total from (${sets(condition)}) found`,
];

/** The page asks form by form, in order, so that it can stop when it is full. */
export async function searchAttributeRows(
  sql: Sql,
  condition: Condition,
  count: string,
  limit: number,
): Promise<Answer> {
  const { total } = await sql.one<{ total: number }>(count);
  const page = `select text, lexeme, inflection from plain.forms f where ${probes(condition, 'offset 0')}`;
  return { total, items: await sql.rows(`${page} order by id limit $1`, [limit]) };
}
