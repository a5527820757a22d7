import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { Store } from '../support/store.js';
import { until } from '../support/until.js';
import { expectSound, UNLIMITED, Writes } from './soundness.js';

/** One round in five has imports so large that a changeset takes more than one append. */
const importSize = (seed) => (seed % 10 >= 8 ? 4000 : 300);
const MOST_TRIES = 6;

/**
 * Each phase starts its work, and resolves when the share `moment` of it should have passed, going by how long the same
 * work took unharmed. It gives a function that tells, from what the dead server left, whether the kill really hit it.
 */
const PHASES = {
  async import({ store, writes, size, lasts, load }, moment) {
    load();
    const write = writes.plan('atlas', size);
    const sending = writes.send(store, write);
    await sleep(moment * lasts.import);
    return async () => (await sending).error !== undefined && !(await isCommitted(store, write));
  },

  async commit({ store, writes, load }, moment) {
    const [first, abandoned] = [writes.all.length, await abandonedChangesets(store)];
    await load().acknowledges(8);
    const isCommitting = async () => {
      const messages = (await store.stream('ledger')).map(({ message }) => message);
      const isUnheard = ({ revision, message }) => !revision && messages.includes(message);
      return writes.all.slice(first).some(isUnheard) || (await abandonedChangesets(store)) > abandoned;
    };
    // A commit is too brief to aim at, so the server is frozen and looked at until it is caught in one.
    await until(async () => {
      store.server.child.kill('SIGCONT');
      await sleep(1 + moment * 20);
      store.server.child.kill('SIGSTOP');
      return isCommitting();
    });
    return isCommitting;
  },

  async projection({ store, writes, size, lasts, load }, moment) {
    load();
    const { revision, error } = await writes.send(store, writes.plan('atlas', size), { wait: false });
    if (error) throw error;
    await sleep(moment * lasts.projection);
    return async () => (await store.sql('select revision from read_model.checkpoint'))[0].revision < revision;
  },

  async rebuild({ store, load }, moment) {
    const lasts = await timed(() => store.post('rebuilds'));
    load();
    const schema = async () => (await store.sql(`select 'read_model'::regnamespace::oid`))[0].oid;
    const before = await schema();
    const rebuilding = store.post('rebuilds').catch(() => undefined);
    let hasEnded = false;
    void rebuilding.then(() => (hasEnded = true));
    await until(async () => hasEnded || (await store.get('projections')).rebuilding);
    await sleep(moment * lasts);
    return async () => (await schema()) === before;
  },
};

/**
 * Kills the server of a new store in each phase, under a load of concurrent edits, and checks the store after each
 * restart. A kill that misses its phase is checked too, and another is aimed earlier. The seed fixes order and moments.
 */
export async function killInEveryPhase(log, seed) {
  const names = Object.keys(PHASES);
  const order = fc.shuffledSubarray(names, { minLength: names.length });
  const moments = fc.array(fc.nat(999), { minLength: names.length * MOST_TRIES });
  const [[phases, thousandths]] = fc.sample(fc.noBias(fc.tuple(order, moments)), { seed, numRuns: 1 });

  const store = await Store.start(log, { alwaysDouble: true, settings: UNLIMITED });
  try {
    const writes = new Writes();
    const size = importSize(seed);
    const round = { store, writes, size, lasts: await prepare(store, writes, size) };
    const kills = [];
    for (const phase of phases) {
      for (let tries = 1, hit = false; !hit; tries++) {
        if (tries > MOST_TRIES) throw new Error(`${MOST_TRIES} kills running missed the ${phase}`);
        hit = await kill(round, phase, thousandths.pop() / 1000 / 3 ** (tries - 1));
        kills.push({ log, phase, hit });
      }
    }
    return kills;
  } finally {
    await store.stop();
  }
}

async function prepare(store, writes, size) {
  await store.post('approvers', { label: 'busy' });
  await writes.import(store, 'atlas', 10);
  const write = writes.plan('atlas', size);
  return {
    import: await timed(() => writes.send(store, write, { wait: false })),
    projection: await timed(() => store.get('meanings', { minRevision: write.revision, limit: 1 })),
  };
}

async function kill(round, phase, moment) {
  const { store, writes } = round;
  let adding;
  const load = () => (adding = writes.keepAdding(store, 'busy'));
  let wasHit;
  try {
    wasHit = await PHASES[phase]({ ...round, load }, moment);
  } finally {
    await Promise.all([adding?.stop(), store.server.stop('SIGKILL')]);
  }
  const hit = await wasHit();
  const unanswered = adding.sent.filter(({ error }) => error);
  expect(unanswered.filter(({ error }) => error.status)).toEqual([]);

  await store.serve();
  // Some clients try again, and some never come back.
  for (const write of unanswered.filter((_, index) => index % 2 === 0)) {
    expect((await writes.send(store, write)).error).toBeUndefined();
  }
  await expectSound(store, writes);
  return hit;
}

async function isCommitted(store, write) {
  return (await store.stream('ledger')).some(({ message }) => message === write.message);
}

async function abandonedChangesets(store) {
  const streams = store.double?.streams() ?? (await store.sql('select name from log.streams')).map(({ name }) => name);
  const named = new Set((await store.stream('ledger')).map(({ changeset }) => changeset.id));
  return streams.filter((name) => name.includes('changeset-') && !named.has(name.split('changeset-')[1])).length;
}

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
