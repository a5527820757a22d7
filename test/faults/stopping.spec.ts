import pg from 'pg';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';

const store = useStore('PostgreSQL', { settings: { LEXLEDGER_STATEMENT_SECONDS: '3600' } });

it('stops without waiting for queries that would never end, even more than it has connections for', async () => {
  await store.import('atlas', [['eng:dog', 'ron:câine']]);
  const blocker = new pg.Client(store.environment.DATABASE_URL);
  await blocker.connect();
  try {
    await blocker.query('begin; lock table read_model.assertions');
    const lookups = Promise.allSettled(Array.from({ length: 25 }, () => store.get('meanings')));
    const blocked = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
    await until(async () => (await store.sql(blocked)).length >= 20);
    expect(await store.server.stop()).toMatchObject({ status: 0, stderr: expect.not.stringContaining('"stack"') });
    await lookups;
  } finally {
    await blocker.end();
  }
});
