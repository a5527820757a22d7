import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import fc from 'fast-check';
import pg from 'pg';
import { postgresName, printSchema, readSchema, schemaToSql } from '#tsdb/schemas';
import { createDatabase } from '../support/databases.js';
import { lexledger } from '../support/processes.js';
import { itWithSharedData } from '../support/shared-data.js';

let database, client;
beforeAll(async () => {
  database = await createDatabase();
  await (client = new pg.Client(database.url)).connect();
});
afterAll(async () => {
  await client.end();
  await database.drop();
});

const TABLES = `
  select relname as name,
    array(select attname || ' ' || format_type(atttypid, null) from pg_attribute
          where attrelid = c.oid and attnum > 0 order by attnum) as columns,
    array(select pg_get_constraintdef(oid) from pg_constraint where conrelid = c.oid and contype <> 'n' order by 1) as keys
  from pg_class c where relnamespace = 'public'::regnamespace and relkind = 'r'`;

/** The tables that PostgreSQL has after running the SQL. */
async function created(sql) {
  await client.query('begin');
  try {
    await client.query(sql);
    return Object.fromEntries((await client.query(TABLES)).rows.map(({ name, ...table }) => [name, table]));
  } finally {
    await client.query('rollback');
  }
}

const sqlOf = (text) => schemaToSql(readSchema(text).schema).sql;

describe('the SQL of a TSDB schema', () => {
  itWithSharedData('has the tables and keys of the RFC’s examples', '../papers/tsdb-schema-rfc.txt', async (path) => {
    const paper = await readFile(path, 'utf8');
    const examples = paper.match(/^set:\n.*?polarity :integer\n/gms);
    const listings = paper.match(/^ +1 CREATE.*?\n\n/gms).map((listing) =>
      listing
        .replace(/^ *\d+ /gm, '')
        .replace(/^\)$/gm, ');')
        .replaceAll('DATETIME', 'TIMESTAMP')
        .replaceAll('INTEGER', 'BIGINT'),
    );
    const before =
      'create table item ("i-id" bigint primary key); create table phenomenon ("p-id" bigint primary key);';
    expect(examples).toHaveLength(2);
    for (const [index, example] of examples.entries()) {
      expect(await created(before + sqlOf(example))).toEqual(await created(before + listings[index]));
    }
  });

  itWithSharedData('runs for every sample, which also prints back', 'tsdb', async (folder) => {
    const names = (await readdir(folder, { recursive: true })).filter((name) => name.endsWith('relations'));
    expect(names.length).toBeGreaterThan(10);
    for (const text of new Set(await Promise.all(names.map((name) => readFile(join(folder, name), 'utf8'))))) {
      const { schema, problems } = readSchema(text);
      expect(problems).toEqual([]);
      expect(readSchema(printSchema(schema)).schema).toEqual(schema);
      expect(Object.keys(await created(sqlOf(text)))).toHaveLength(19);
    }
  });

  it('has composite keys, cycles, self-references and tables that exist already', async () => {
    const sql = sqlOf(`
      note:
        user :string :foreign(set)
        end :date :foreign(set)
        loose :date :foreign(judge.since)

      set:
        end :date :primary
        user :string :primary :foreign(judge)

      judge:
        user :string :primary
        since :date :key
        teacher :string :foreign(judge.user)
        best :integer :foreign(run.id)

      run:
        id :integer :primary :foreign(outside)
        user :string :foreign(judge)`);
    expect(sql.match(/(?<=CREATE TABLE ")\w+/g)).toEqual(['run', 'judge', 'set', 'note']);
    expect(await created(`create table outside (id integer primary key); ${sql}`)).toMatchObject({
      note: { keys: ['FOREIGN KEY ("user", "end") REFERENCES set("user", "end")'] },
      set: { keys: ['FOREIGN KEY ("user") REFERENCES judge("user")', 'PRIMARY KEY ("end", "user")'] },
      judge: {
        keys: [expect.stringContaining('run(id)'), expect.stringContaining('(teacher)'), 'PRIMARY KEY ("user")'],
      },
      run: { keys: [expect.stringContaining('judge'), expect.stringContaining('outside'), 'PRIMARY KEY (id)'] },
    });
  });

  it('keeps any name a name', async () => {
    const long = 'ț'.repeat(32);
    const awkward = ['a', 'A', 'a_pkey', '_a', 'xmin', 'pg_class', 'text', '";drop/**/table"a"--', '$$', "'\\"];
    const names = [...awkward, `${long}a`, `${long}b`, postgresName(`${long}a`, 'table')];
    const textOf = (chosen) =>
      chosen.map(
        (name) =>
          `${name}:\n${chosen.map((column) => ` ${column} :string\n`).join('')} id :integer :primary :foreign(${chosen[0]})\n`,
      );
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(names, { minLength: 1 }), async (chosen) => {
        const tables = await created(sqlOf(textOf(chosen).join('\n')));
        expect(Object.keys(tables).sort()).toEqual(chosen.map((name) => postgresName(name, 'table')).sort());
        for (const { columns, keys } of Object.values(tables)) {
          expect(columns).toEqual([...chosen.map((name) => `${postgresName(name, 'column')} text`), 'id bigint']);
          expect(keys).toHaveLength(2);
        }
      }),
      { seed: 11, numRuns: 6, examples: [[names]] },
    );
  });
});

describe('the command line, without a store', () => {
  it('prints a profile’s schema back', async () => {
    const { stdout, stderr } = await lexledger(['tsdb', 'schema', 'examples/profile']);
    expect([stdout, stderr]).toEqual([await readFile('examples/profile/relations', 'utf8'), '']);
  });

  it('names the place of an error', async () => {
    const { status, stderr } = await lexledger(['tsdb', 'sql', 'examples/profile/item']);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^examples\/profile\/item:1:1: error: Expected a table/),
    ]);
  });
});
