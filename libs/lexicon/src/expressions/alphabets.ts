import { EntitySchema } from 'typeorm';
import type { VarietyUid } from '#core';
import { prepared, type Sql, type Transaction } from '#database';
import { languageOf, localeOf, Uid } from '#registry';

/** A smaller variety is sorted for each page in a few milliseconds, and thousands of indexes would slow every write. */
const LARGE_VARIETY = 10_000;

/** How many rows of `expressions` each variety has, in use or not. */
export const VarietySizes = new EntitySchema<{ variety: VarietyUid; expressions: number }>({
  name: 'variety_sizes',
  columns: {
    variety: { type: 'text', collation: 'C', primary: true },
    expressions: { type: 'integer' },
  },
});

export interface Alphabet {
  /** ICU's name for it: `und` is Unicode's default order. Null is the order of code points, on a server without ICU. */
  locale: string | null;
  /** As SQL. */
  collation: string;
}

const FIRST_KNOWN = prepared(`
  select locale, 'pg_catalog.' || quote_ident(collname) as collation
  from unnest($1::text[]) with ordinality as wanted (locale, preference)
  join pg_collation on collname = (locale || '-x-icu')::name and collnamespace = 'pg_catalog'::regnamespace
  order by preference limit 1`);

export async function alphabetOf(sql: Sql, variety: VarietyUid): Promise<Alphabet> {
  const locales = [localeOf(languageOf(variety)), 'und'];
  return (await sql.first<Alphabet>(FIRST_KNOWN, [locales])) ?? { locale: null, collation: '"C"' };
}

const UNINDEXED = prepared(`
  select variety from variety_sizes
  where expressions >= ${LARGE_VARIETY} and to_regclass(quote_ident('alphabet_' || variety)) is null`);

export async function indexLargeVarieties(transaction: Transaction): Promise<void> {
  for (const { variety } of await transaction.rows<{ variety: VarietyUid }>(UNINDEXED)) {
    const uid = Uid.parse(variety); // A definition of an index takes no parameters.
    const { collation } = await alphabetOf(transaction, uid);
    await transaction.run(`set local maintenance_work_mem = '128MB';
      create index "alphabet_${uid}" on expressions (text collate ${collation}) where variety = '${uid}'`);
  }
}
