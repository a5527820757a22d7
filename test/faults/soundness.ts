import { setTimeout as sleep } from 'node:timers/promises';
import { word } from '../support/client.js';
import { until } from '../support/until.js';

/** The settings of a store whose clients write as fast as it answers. */
export const UNLIMITED = { LEXLEDGER_REQUESTS_PER_MINUTE: '0' };

/**
 * What a test asked a store to write, and what it was told. Each write adds meanings that no other write has, under a
 * commit message that no other has, so the store can be searched for it afterwards.
 */
export class Writes {
  all = [];

  /** A write that the caller sends by means of its own, with its `message`. Set `revision` if it is acknowledged. */
  plan(approver, size = 1) {
    const message = `Write ${this.all.length + 1}`;
    const meanings = Array.from({ length: size }, (_, n) => [`eng:${message} word ${n}`, `ron:${message} cuvânt ${n}`]);
    const write = { approver, message, meanings, revision: undefined, error: undefined };
    this.all.push(write);
    return write;
  }

  /** Asserts one meaning. Like `import`, it never rejects: the write comes back with a `revision` or an `error`. */
  add(client, approver) {
    return this.send(client, this.plan(approver));
  }

  import(client, approver, size) {
    return this.send(client, this.plan(approver, size));
  }

  /** Several clients add meanings to one approver until `stop`, which waits for their last answers. */
  keepAdding(client, approver, clients = 4) {
    const sent = [];
    let isStopped = false;
    const adding = Array.from({ length: clients }, async () => {
      while (!isStopped) {
        const write = await this.add(client, approver);
        sent.push(write);
        if (write.error && !isStopped) await sleep(20);
      }
    });
    const acknowledged = () => sent.filter(({ revision }) => revision).length;
    return {
      sent,
      async acknowledges(count) {
        const wanted = acknowledged() + count;
        await until(() => acknowledged() >= wanted);
      },
      async stop() {
        isStopped = true;
        await Promise.all(adding);
      },
    };
  }

  /** Sends a write, or sends it again, as a careful client does: with an Idempotency-Key. */
  async send(client, write, query = {}) {
    const { approver, message, meanings } = write;
    const headers = { 'idempotency-key': message };
    const bodies = meanings.map((words) => ({ denotations: words.map(word) }));
    const file = bodies.map((body) => JSON.stringify(body)).join('\n');
    const [route, options] =
      bodies.length === 1
        ? ['meanings', { headers, query: { message, ...query }, body: bodies[0] }]
        : ['imports', { headers, query: { message, name: 'words.jsonl', add: true, ...query }, file }];
    try {
      const { revision } = await client.send('POST', `approvers/${approver}/${route}`, options);
      return Object.assign(write, { revision, error: undefined });
    } catch (error) {
      return Object.assign(write, { error });
    }
  }
}

/**
 * What must hold after any fault, once nobody writes: the ledger verifies, every acknowledged write is there exactly
 * once, every other is there whole or not at all, and a rebuild changes no row. The approvers of the writes must hold
 * nothing else. Gives the writes that are there.
 */
export async function expectSound(store, writes = new Writes()) {
  const verdict = await store.get('verification');
  if (!verdict.ok) throw new Error(`The ledger does not verify: ${JSON.stringify(verdict)}`);
  await store.get('stats', { minRevision: verdict.revision });

  const commits = await store.stream('ledger');
  const committed = writes.all.filter(({ message, revision }) => {
    const found = commits.filter((commit) => commit.message === message).map((commit) => commit.revision);
    if (found.length > 1) throw new Error(`${message} was committed more than once, in revisions ${found}`);
    if (revision !== undefined && revision !== found[0]) {
      throw new Error(`${message} was acknowledged as revision ${revision}, but the ledger has it in ${found[0]}`);
    }
    return found.length === 1;
  });

  for (const approver of new Set(writes.all.map((write) => write.approver))) {
    const meanings = committed.filter((write) => write.approver === approver).flatMap((write) => write.meanings);
    const expected = meanings.map((words) => lineOf(words.map(word)));
    expectSame(`The meanings of ${approver} are not those committed`, await meaningsOf(store, approver), expected);
  }
  await expectRebuildToChangeNothing(store);
  return committed;
}

export async function expectRebuildToChangeNothing(store) {
  const before = await store.rows();
  await store.post('rebuilds');
  const after = await store.rows();
  for (const table of Object.keys({ ...before, ...after })) {
    expectSame(`The table ${table} is not as a rebuild makes it`, before[table] ?? [], after[table] ?? []);
  }
}

async function meaningsOf(store, approver) {
  const file = await store.export(approver).catch((error) => (error.status === 404 ? '' : Promise.reject(error)));
  const lines = file.split('\n').filter(Boolean);
  return lines.map((line) => lineOf(JSON.parse(line).denotations ?? []));
}

function lineOf(denotations) {
  return String(denotations.map(({ variety, text }) => `${variety}:${text}`).sort());
}

/** Jest would take minutes to show how two long lists differ. */
function expectSame(complaint, actual, expected) {
  const surplus = new Map();
  for (const line of actual) surplus.set(line, (surplus.get(line) ?? 0) + 1);
  for (const line of expected) surplus.set(line, (surplus.get(line) ?? 0) - 1);
  const wrong = [...surplus].filter(([, count]) => count !== 0);
  if (wrong.length === 0) return;
  const first = wrong.slice(0, 10).map(([line, count]) => `${count > 0 ? 'surplus' : 'missing'}: ${line}`);
  throw new Error([`${complaint}. ${wrong.length} differ:`, ...first].join('\n'));
}
