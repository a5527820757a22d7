import { Client } from '../support/client.js';
import { LOGS, Store } from '../support/store.js';
import { startProxy } from '../support/tcp-proxy.js';
import { until } from '../support/until.js';
import { expectSound, Writes } from './soundness.js';

/** The same faults for either log. The one in PostgreSQL has connections of its own, which alone are cut. */
function faultsOf({ double, proxy }) {
  if (double) {
    return {
      down: () => double.down(),
      up: () => double.up(),
      loseReply: (stream, options) => double.loseNextReply({ stream, ...options }),
      hasStruck: double.hasLostReplies,
    };
  }
  return {
    down: () => proxy.down('search_path=log,'),
    up: proxy.up,
    // The ledger's name is in reads too, but only an append names the type of its events.
    loseReply: (stream, options) => proxy.loseReplyTo(stream === 'ledger' ? 'Committed' : stream, options),
    hasStruck: proxy.hasStruck,
  };
}

async function withStore(log, work) {
  const store = await Store.start(log, { alwaysDouble: true, proxied: true });
  try {
    const writes = new Writes();
    await writes.import(store, 'atlas', 2);
    await work(store, writes, faultsOf(store));
  } finally {
    await store.stop();
  }
}

/** Most of an outage is waiting for the server's patience to run out, so the logs wait together. */
async function onBothLogs(work) {
  const outcomes = await Promise.allSettled(LOGS.map((log) => withStore(log, work)));
  for (const [index, { reason }] of outcomes.entries()) {
    if (reason) throw new Error(`Failed on ${LOGS[index]}`, { cause: reason });
  }
}

it('reads on, refuses writes, and recovers by itself when the log is away', () =>
  onBothLogs(async (store, writes, faults) => {
    const file = await store.export('atlas');
    // The worst moment: the log has taken a commit, and goes before it can say so.
    faults.loseReply('ledger', { silently: true });
    const inDoubt = writes.add(store, 'atlas');
    await until(async () => (await store.stream('ledger')).length === 2);
    faults.down();

    const refusals = Promise.all([inDoubt, writes.import(store, 'fieldnotes', 2)]);
    expect(await store.texts('eng:Write 1 word 0')).toEqual(['Write 1 cuvânt 0']);
    expect(await store.export('atlas', { asOf: 1 })).toBe(file);
    expect(await store.request('GET', '/health/ready')).toMatchObject({
      status: 503,
      body: { code: 'log-unavailable' },
    });
    const [doubted, refused] = await refusals;
    for (const { error } of [doubted, refused]) expect(error).toMatchObject({ status: 503, code: 'log-unavailable' });
    expect(await store.texts('eng:Write 1 word 1')).toEqual(['Write 1 cuvânt 1']);
    expect(await store.get('/health')).toMatchObject({ status: 'ok' });

    await faults.up();
    await until(async () => (await store.revision()) === 2);
    await until(async () => (await store.request('GET', '/health/ready')).status === 200);
    expect(await writes.send(store, doubted)).toMatchObject({ revision: 2 });
    expect(await writes.add(store, 'atlas')).toMatchObject({ revision: 3 });
    expect(await expectSound(store, writes)).not.toContain(refused);
  }));

it('writes once when a reply is lost, from the log or on the way to the client', () =>
  onBothLogs(async (store, writes, faults) => {
    for (const stream of ['changeset-', 'ledger']) {
      for (const size of [1, 20]) {
        faults.loseReply(stream);
        expect((await writes.import(store, 'atlas', size)).error).toBeUndefined();
        expect(faults.hasStruck()).toBe(true);
      }
      faults.loseReply(stream);
      const together = await Promise.all(Array.from({ length: 8 }, () => writes.add(store, 'atlas')));
      expect(together.filter(({ error }) => error)).toEqual([]);
      expect(faults.hasStruck()).toBe(true);
    }

    const network = await startProxy(store.url);
    try {
      const client = new Client(new URL(network.url).origin, store.token);
      network.loseReplyTo('POST');
      const unheard = await writes.add(client, 'atlas');
      expect(unheard.error).toMatchObject({ message: 'fetch failed' });
      const revision = await store.revision();
      expect(await writes.send(client, unheard)).toMatchObject({ revision });
    } finally {
      await network.stop();
    }
    expect(await expectSound(store, writes)).toEqual(writes.all);
  }));
