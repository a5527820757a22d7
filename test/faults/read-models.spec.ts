import pg from 'pg';
import { LOGS_OF_RUN, useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { expectSound, Writes } from './soundness.js';

describe.each(LOGS_OF_RUN)('on %s', (log) => {
  const store = useStore(log, { shared: true, alwaysDouble: true });
  const writes = new Writes();
  const checkpoint = async () => (await store.sql('select revision from read_model.checkpoint'))[0].revision;
  const isWaitedFor = async (event) => {
    const waiting = 'select from pg_stat_activity where datname = current_database() and wait_event = $1';
    return (await store.sql(waiting, [event])).length > 0;
  };

  it('has another process take over, unasked, from one that is killed as it projects', async () => {
    await writes.import(store, 'atlas', 2);
    // Holds the projection at its last step, with all its rows written and none committed.
    const obstacle = new pg.Client(store.databaseUrl);
    await obstacle.connect();
    let heir;
    try {
      await obstacle.query('begin; lock table read_model.checkpoint in share mode');
      expect(await writes.send(store, writes.plan('atlas', 100), { wait: false })).toMatchObject({ revision: 2 });
      await until(() => isWaitedFor('relation'));
      heir = await store.another();
      await until(() => isWaitedFor('advisory'));
      await store.server.stop('SIGKILL');
      expect(await checkpoint()).toBe(1);
    } finally {
      await obstacle.end();
    }
    await until(async () => (await checkpoint()) === 2);
    expect(await writes.add(heir, 'atlas')).toMatchObject({ revision: 3 });
    expect(await expectSound(heir, writes)).toEqual(writes.all);
    await heir.stop();
  });
});

describe.each(LOGS_OF_RUN)('on %s', (log) => {
  const store = useStore(log, { alwaysDouble: true });

  /** Puts an empty log in the place of the store's own, and gives the way to undo that. */
  async function replaceLog() {
    const { environment } = store;
    if (store.double) {
      const own = environment.EVENTSTORE_PREFIX;
      environment.EVENTSTORE_PREFIX = 'other-';
      return () => (environment.EVENTSTORE_PREFIX = own);
    }
    await store.sql('alter schema log rename to own_log');
    return () => store.sql('drop schema log cascade; alter schema own_log rename to log');
  }

  async function expectRefusal(reason) {
    await expect(store.serve()).rejects.toThrow(reason);
    expect(await store.server.ended).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('drop the schema read_model'),
    });
  }

  it('refuses to start on read models that are ahead of the log or of another, and its advice works', async () => {
    const writes = new Writes();
    await writes.import(store, 'atlas', 2);
    await store.server.stop();
    const rows = await store.rows();

    const restoreLog = await replaceLog();
    await expectRefusal('The read models are at revision 1, which the event log does not have.');
    expect(await store.rows()).toEqual(rows);

    await store.sql('drop schema read_model cascade');
    await store.serve();
    await store.import('stranger', [['eng:dog', 'mlt:kelb']]);
    await store.server.stop();
    await restoreLog();
    await expectRefusal('The read models come from another event log');

    await store.sql('drop schema read_model cascade');
    await store.serve();
    expect(await store.rows()).toEqual(rows);
    expect(await expectSound(store, writes)).toEqual(writes.all);
  });
});
