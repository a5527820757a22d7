import pg from 'pg';
import { baseFormOf, FORMS, WORD_CLASSES, type Form } from '../dictionary/index.js';
import { ATTRIBUTES } from './attributes.js';

// The bodies are parsed when they are made, so they do not depend on a client's search path. They rest on views and
// never on tables, so they outlive a rebuild.

export const UNIT = 'lexical.unit';

export function unitOf(variety: string, id: string, descr: string, spelling = 'null'): string {
  return `row(${variety}, ${id}, (${descr})::smallint, ${spelling})::${UNIT}`;
}

/** Arithmetic alone, so that it can be indexed. A phrase is its own root. */
export function rootOf(variety: string, id: string): string {
  return `case when ${id} < 0 then ${unitOf(variety, id, '0')}
               when ${id} >= 10000 then ${unitOf(variety, `${id} / 10000 * 10000`, '0')} end`;
}

function define(signature: string, returns: string, volatility: 'immutable' | 'stable', body: string): string {
  return `create or replace function corpus.${signature} returns ${returns} language sql ${volatility} parallel safe return ${body}`;
}

const found = (alias: string) => unitOf(`${alias}.variety`, `${alias}.id`, `${alias}.descr`, `${alias}.spelling`);
const coded = (alias: string, unit: string) =>
  `(${alias}.variety, ${alias}.id, ${alias}.descr) = ((${unit}).variety, (${unit}).id, (${unit}).descr)`;
const isPrefix = (unit: string) => `((${unit}).id between 100 and 9999)`;
const isEnding = (unit: string) => `((${unit}).id between 1 and 99)`;
const BASE_FORMS = WORD_CLASSES.map((each) => `('${each}', '${baseFormOf(each)}')`).join(', ');

function attribute(name: string, valueOf: (form: Form) => string | undefined): string {
  const cases = FORMS.flatMap((form) => {
    const value = valueOf(form);
    return value ? `when ${form.code} then ${pg.escapeLiteral(value)}` : [];
  });
  return define(`"${name}"(u ${UNIT})`, 'text', 'immutable', `case (u).descr / 100 ${cases.join(' ')} end`);
}

/** A unit that is only a part has the code of that part, and zeros for the others. */
function part(name: string, column: string, [id, descr]: [string, string], isAlone: string): string {
  const body = `case when ${isAlone} then u else (
    select ${unitOf('d.variety', id, descr, `d.${column}`)} from corpus.dictionary d
    where ${coded('d', 'u')} and d.${column} is not null order by d.listed desc limit 1) end`;
  return define(`"${name}"(u ${UNIT})`, UNIT, 'stable', body);
}

const MAKING = [
  define(`unit(variety text, id integer, descr integer)`, UNIT, 'immutable', unitOf('variety', 'id', 'descr')),
  define(
    `word(spelling text, class text default null, variety text default 'eng-000')`,
    UNIT,
    'stable',
    `(select ${found('d')} from corpus.dictionary d
      where d.spelling = word.spelling and d.variety = word.variety and d.class = coalesce(upper(word.class), d.class)
      order by d.listed desc, d.descr, d.id limit 1)`,
  ),
  define(
    `affix(spelling text, variety text default 'eng-000')`,
    UNIT,
    'stable',
    `(select case when '-' || d.ending = affix.spelling then ${unitOf('d.variety', 'd.id % 100', '0', 'd.ending')}
                  else ${unitOf('d.variety', 'd.id % 10000 / 100 * 100', '0', 'd.prefix')} end
      from corpus.dictionary d
      where d.variety = affix.variety and d.id > 0 and affix.spelling in ('-' || d.ending, d.prefix || '-') limit 1)`,
  ),
  define(
    `spelling(u ${UNIT})`,
    'text',
    'stable',
    `coalesce((u).spelling,
      (select d.spelling from corpus.dictionary d where ${coded('d', 'u')} order by d.listed desc, d.spelling limit 1),
      (select c.spelling from corpus.codes c
       where c.variety = (u).variety and c.code = case when (u).id < 0 then (u).id else (u).id / 10000 end))`,
  ),
];

const UNARY = [
  define(`root(u ${UNIT})`, UNIT, 'immutable', rootOf('(u).variety', '(u).id')),
  part('prefix', 'prefix', ['d.id % 10000 / 100 * 100', '0'], isPrefix('u')),
  part('end', 'ending', ['d.id % 100', '0'], isEnding('u')),
  part('feat', 'feature', ['0', 'd.descr % 100'], '(u).id = 0'),
  ...Object.entries(ATTRIBUTES).map(([name, valueOf]) => attribute(name, valueOf)),
  attribute('form', ({ name }) => name),
  define(`length(u ${UNIT})`, 'integer', 'stable', 'char_length(corpus.spelling(u))'),
];

const listed = (spelling: string) =>
  `(select ${found('d')} from corpus.dictionary d
    where d.spelling = ${spelling} and d.variety = (a).variety and d.listed order by d.descr, d.id limit 1)`;
const [A, B] = ['corpus.spelling(a)', 'corpus.spelling(b)'];

const BUILDING = [
  define(
    `lexform(form text, u ${UNIT})`,
    UNIT,
    'stable',
    `(select ${found('t')} from corpus.dictionary d, lateral (
        select * from corpus.dictionary o where o.lemma = d.lemma and o.variety = d.variety
        union all select * from corpus.dictionary o where d.class = 'PRON' and o.id = d.id and o.variety = d.variety) t
      where d.variety = (u).variety and d.id = (u).id and (d.descr = (u).descr or (u).descr = 0 and d.spelling = d.root)
        and t.listed and t.class = d.class and t.form = lexform.form
      order by d.spelling = (u).spelling desc, t.lemma = d.lemma desc, t.descr % 100 = d.descr % 100 desc, t.descr, t.lemma
      limit 1)`,
  ),
  define(
    `concat(a ${UNIT}, b ${UNIT})`,
    UNIT,
    'stable',
    `case when (a).id <> 0 and (b).id <> 0 then coalesce(${listed(`${A} || ${B}`)},
      (select ${found('d')} from corpus.dictionary d
       where ${isEnding('b')} and (a).id >= 10000 and (a).id % 100 = 0 and d.variety = (a).variety and d.id = (a).id + (b).id
         and d.listed and (d.class, d.form) in (${BASE_FORMS}) order by d.spelling, d.descr limit 1)) end`,
  ),
  define(
    `delete(a ${UNIT}, b ${UNIT})`,
    UNIT,
    'stable',
    `coalesce(
      case when (a).id >= 10000 and ${isEnding('b')} and (a).id % 100 = (b).id
        then ${listed(`coalesce(corpus.spelling(corpus.prefix(a)), '') || corpus.spelling(corpus.root(a))`)} end,
      case when not ${isPrefix('b')} and right(${A}, corpus.length(b)) = ${B} then ${listed(`left(${A}, -corpus.length(b))`)} end,
      case when not ${isEnding('b')} and starts_with(${A}, ${B}) then ${listed(`substr(${A}, corpus.length(b) + 1)`)} end)`,
  ),
];

const sortKey = (unit: string) => {
  const parts = ['root', 'prefix', '"end"'].map(
    (name) => `coalesce(corpus.spelling(corpus.${name}(${unit})), '') collate "C"`,
  );
  return `(${parts.join(', ')}, (${unit}).descr)`;
};
const comparison = (name: string, sign: string) =>
  define(
    `${name}(a ${UNIT}, b ${UNIT})`,
    'boolean',
    'stable',
    `coalesce((a).variety = (b).variety and ${sortKey('a')} ${sign} ${sortKey('b')}, false)`,
  );

const TRUTH = [
  define(
    `equal(a ${UNIT}, b ${UNIT})`,
    'boolean',
    'immutable',
    'coalesce((a).variety = (b).variety and (a).id = (b).id and (a).descr = (b).descr, false)',
  ),
  comparison('less_eq', '<='),
  comparison('gr_eq', '>='),
];

export const SQL_FUNCTIONS = [...MAKING, ...UNARY, ...BUILDING, ...TRUTH];
