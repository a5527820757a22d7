import Fastify from 'fastify';
import pg from 'pg';

// The baseline for HTTP: no framework above Fastify, no validation, no tokens and no history.

/** As many connections as Lexledger has. Left to itself, PostgreSQL would plan the lookup anew at every call. */
const pool = new pg.Pool({
  connectionString: process.env.DATABASE_URL,
  max: 20,
  options:
    '-c search_path=baseline -c jit=off -c max_parallel_workers_per_gather=0 -c plan_cache_mode=force_generic_plan',
});
await pool.query(`
  create schema if not exists baseline;
  create table if not exists edits (id integer generated always as identity primary key, edit text not null)`);

const INSERT = { name: 'insert', text: 'insert into edits (edit) values ($1) returning id' };

/** An approver in no group counts once towards a score, however many of its meanings hold the pair. */
const TRANSLATE = {
  name: 'translate',
  text: `
    select text, variety, sum(uq)::int as score, array_agg(approver order by approver) as approvers from (
      select distinct tx.tt collate "C" as text, lv.tt collate "C" as variety, ap.tt collate "C" as approver, ap.uq
      from ex sx join dn s on s.ex = sx.ex join dn t on t.mn = s.mn and t.ex <> s.ex join ex tx on tx.ex = t.ex
        join lv on lv.lv = tx.lv join mn on mn.mn = s.mn join ap on ap.ap = mn.ap
      where sx.tt = $1 and sx.lv = (select lv from lv where lc = $2 and vc = $3) and lv.lc = $4 and lv.vc = $5) attested
    group by text, variety order by score desc, variety, text limit 100`,
};

const server = Fastify();

server.post('/edits', async ({ body }) => {
  const { rows } = await pool.query<{ id: number }>({ ...INSERT, values: [JSON.stringify(body)] });
  return { revision: rows[0]?.id };
});

server.get<{ Querystring: Record<'text' | 'from' | 'to', string> }>('/api/v1/translations', async ({ query }) => {
  const values = [query.text, ...query.from.split('-'), ...query.to.split('-')];
  return { items: (await pool.query({ ...TRANSLATE, values })).rows };
});

console.log(JSON.stringify({ url: await server.listen({ host: '127.0.0.1', port: 0 }) }));
