import { query } from '../support/databases.js';

const USABLE = `nspname !~ '^pg_|^information_schema$|^public$' and has_schema_privilege(n.oid, 'usage')`;

const COLUMNS = `
  select nspname || '.' || relname as name,
         array(select attname || ' ' || format_type(atttypid, atttypmod) from pg_attribute
               where attrelid = c.oid and attnum > 0 order by attnum) as columns
  from pg_class c join pg_namespace n on n.oid = relnamespace
  where ${USABLE} and relkind::text = any($1) and (relkind = 'c' or has_table_privilege(c.oid, 'select'))`;

const FUNCTIONS = `
  select format('%s.%s(%s)', nspname, proname, pg_get_function_arguments(p.oid)) as name,
         pg_get_function_result(p.oid) as result
  from pg_proc p join pg_namespace n on n.oid = pronamespace
  where ${USABLE} and has_function_privilege(p.oid, 'execute')`;

/** What PostgreSQL lets the role of a connection string use. */
export async function sqlOffered(url) {
  async function byName(statement, ...values) {
    const rows = await query(url, `select * from (${statement}) found order by name collate "C"`, values);
    return Object.fromEntries(rows.map((row) => Object.values(row)));
  }
  return {
    schemas: Object.keys(await byName(`select nspname as name from pg_namespace n where ${USABLE}`)),
    views: await byName(COLUMNS, ['v', 'm', 'r', 'p']),
    types: await byName(COLUMNS, ['c']),
    functions: await byName(FUNCTIONS),
  };
}

/** Users' own views rest on these, and PostgreSQL replaces a view only if its columns keep their places. */
export function sqlBreaks(promised, present) {
  const relations = { ...present.views, ...present.types };
  return [
    ...promised.schemas.filter((name) => !present.schemas.includes(name)).map((name) => `the schema ${name} is gone`),
    ...Object.entries({ ...promised.views, ...promised.types }).flatMap(([name, columns]) => {
      const now = relations[name];
      if (!now) return `${name} is gone`;
      const index = columns.findIndex((column, place) => column !== now[place]);
      return index < 0
        ? []
        : `column ${index + 1} of ${name} was ${columns[index]}, and is now ${now[index] ?? 'gone'}`;
    }),
    ...Object.entries(promised.functions).flatMap(([name, result]) => {
      const now = present.functions[name];
      return now === result ? [] : `${name} gave ${result}, and ${now ? `now gives ${now}` : 'is gone'}`;
    }),
  ];
}
