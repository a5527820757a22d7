import { once } from 'node:events';
import http from 'node:http';
import pg from 'pg';
import { itInFull } from '../support/full.js';
import { LOGS_OF_RUN, useStore } from '../support/store.js';

const settings = { LEXLEDGER_FEED_CONSUMERS: '3', LEXLEDGER_FEED_HEARTBEAT_SECONDS: '0.1' };
const consumers = [];
afterEach(() => consumers.splice(0).forEach((consumer) => consumer.close()));

/** A consumer that reads from its socket only when it is asked for more. */
async function follow({ url, token }, query = '', headers = {}) {
  const authorization = `Bearer ${token.trim()}`;
  const request = http.get(`${url}/api/v1/changes?${query}`, { headers: { authorization, ...headers }, agent: false });
  const [response] = await once(request, 'response');
  const blocks = (async function* () {
    let rest = '';
    for await (const chunk of response.setEncoding('utf8')) {
      const parts = (rest + chunk).split('\n\n');
      rest = parts.pop();
      for (const part of parts)
        yield Object.fromEntries(part.split('\n').map((line) => /^(.*?): (.*)$/s.exec(line).slice(1)));
    }
  })();
  const consumer = {
    status: response.statusCode,
    close: () => request.destroy(),
    /** The events up to the block that is wanted, or to the clean end of the stream. */
    async until(wanted = () => false) {
      const events = [];
      for (let { value } = await blocks.next(); value; { value } = await blocks.next()) {
        if (value.data) events.push({ ...value, data: JSON.parse(value.data) });
        if (wanted(value)) break;
      }
      return events;
    },
    to: (id) => consumer.until((block) => block.data && block.id === String(id)),
    heartbeat: () => consumer.until((block) => block[''] === 'heartbeat'),
  };
  consumers.push(consumer);
  return consumer;
}

async function metrics(store) {
  const lines = [...(await store.get('/metrics')).matchAll(/^lexledger_(\S+) (\S+)$/gm)];
  return Object.fromEntries(lines.map(([, name, value]) => [name, Number(value)]));
}

describe.each(LOGS_OF_RUN)('on %s', (log) => {
  const store = useStore(log, { shared: true, settings, alwaysDouble: true });

  it('sends each assertion and retraction with its real IDs, and then the commit', async () => {
    await store.post('approvers', { label: 'atlas' });
    const feed = await follow(store);
    const id = await store.add('atlas', ['eng:dog']);
    const [{ wordClasses, metadata, ...denotation }] = (await store.get(`meanings/${id}`)).denotations;
    await store.post('revisions/2/revert');
    const events = await feed.to(3);
    const about = (type) => events.filter(({ data }) => data.type === type).map(({ data }) => data);
    expect([...about('DenotationAsserted'), ...about('DenotationRetracted')]).toEqual([
      { revision: 2, type: 'DenotationAsserted', approver: 'atlas', meaning: id, ...denotation },
      { revision: 3, type: 'DenotationRetracted', approver: 'atlas', meaning: id, ...denotation },
    ]);
    expect(about('VarietyAdded')).toMatchObject([{ variety: 'eng-000' }]);
    const commits = await (await follow(store, 'after=1&detail=commits')).to(3);
    expect(commits).toEqual(events.filter(({ event }) => event === 'commit'));
    expect(commits.map(({ data }) => data)).toEqual([await store.get('revisions/2'), await store.get('revisions/3')]);
  });

  itInFull(
    'resumes in the middle of a large revision on another server, and after a restart, with no gap or repeat',
    async () => {
      const other = await store.another();
      const [steady, moving] = [await follow(store, 'after=0'), await follow(other, 'after=0')];
      const words = Array.from({ length: 2000 }, (_, n) => [`eng:word ${n}`, `ron:cuvânt ${n}`]);
      const { revision } = await store.import('large', words);
      const { events: size } = await store.get(`revisions/${revision}`);
      await other.add('atlas', ['eng:last']);

      const seen = await moving.to(`${revision}.5001`);
      const resume = (server) => follow(server, 'after=0', { 'last-event-id': seen.at(-1).id });
      seen.push(...(await (await resume(store)).to(`${revision}.${size}`)));
      await other.server.stop();
      await other.serve();
      seen.push(...(await (await resume(other)).to(revision + 1)));

      const expected = (await store.all('revisions'))
        .reverse()
        .flatMap((commit) => [
          ...Array.from({ length: commit.events }, (_, n) => `${commit.revision}.${n + 1}`),
          `${commit.revision}`,
        ]);
      expect(seen.map(({ id }) => id)).toEqual(expected);
      expect(JSON.stringify(await steady.to(revision + 1))).toBe(JSON.stringify(seen));

      const idle = await follow(other);
      expect((await other.server.stop()).status).toBe(0);
      expect(await idle.until()).toEqual([]);
    },
  );

  it('shows lag, and sends nothing, until a revision is readable', async () => {
    const [feed, revision] = [await follow(store, 'detail=commits'), await store.revision()];
    const holder = new pg.Client(store.environment.DATABASE_URL);
    await holder.connect();
    try {
      await holder.query(`select pg_advisory_lock(hashtext('lexledger.project'))`);
      await store.post('approvers', { label: 'late' }, { wait: false });
      expect(await store.get('projections')).toMatchObject({ state: 'behind', revision, head: revision + 1 });
      expect(await metrics(store)).toMatchObject({
        projection_lag_revisions: 1,
        readable_revision: revision,
        log_up: 1,
      });
      expect(await store.get('/health/ready')).toEqual({ status: 'ok', revision });
      expect([await feed.heartbeat(), await feed.heartbeat(), await feed.heartbeat()].flat()).toEqual([]);
    } finally {
      await holder.end();
    }
    expect(await feed.to(revision + 1)).toMatchObject([{ data: { approvers: ['late'] } }]);
    expect(await metrics(store)).toMatchObject({
      projection_lag_revisions: 0,
      projection_lag_seconds: 0,
      'http_request_duration_seconds_count{method="GET",route="/health/ready",status="200"}': 1,
    });
  });

  it('admits only so many consumers, and none longer than its token', async () => {
    const { id, token } = await store.post('users/owner/tokens', { name: 'feed' });
    while ((await metrics(store)).feed_consumers > 0);
    const [revoked] = [await follow(store.as(token)), await follow(store), await follow(store)];
    expect(await store.request('GET', 'changes')).toMatchObject({ status: 429, body: { code: 'too-many-consumers' } });
    await store.json('token', 'revoke', id);
    expect(await revoked.until()).toEqual([]);
    expect((await follow(store)).status).toBe(200);
  });

  it.each([
    ['first', 'invalid-event-id'],
    ['1.0', 'invalid-event-id'],
    ['999', 'unknown-revision'],
    ['1.999', 'unknown-event'],
  ])('refuses to go on after %s', async (after, code) => {
    await expect(store.get('changes', { after })).rejects.toMatchObject({ code });
  });

  it('is alive but not ready at a damaged commit, which the feed does not vouch for', async () => {
    const holder = new pg.Client(store.environment.DATABASE_URL);
    await holder.connect();
    await holder.query(`select pg_advisory_lock(hashtext('lexledger.project'))`);
    const { revision } = await store.post('approvers', { label: 'sound' }, { wait: false });
    const commits = await store.stream('ledger');
    for (const { changeset } of [commits[0], commits[revision - 1]]) {
      await store.tamper(`changeset-${changeset.id}`, 0, (json) => json.replace('"quality":5', '"quality":9'));
    }
    await holder.end();
    await expect(store.get('stats', { minRevision: revision })).rejects.toThrow('projection-stopped');

    await expect(store.get('/health/ready')).rejects.toMatchObject({ status: 503, code: 'projection-stopped' });
    expect(await store.get('/health/live')).toEqual({ status: 'ok' });
    expect(await metrics(store)).toMatchObject({ projection_stopped: 1, projection_lag_revisions: 1 });
    const events = await (await follow(store, 'after=0')).until();
    expect(events.filter(({ event }) => event !== 'record')).toMatchObject([
      { event: 'problem', data: { code: 'log-altered' } },
    ]);
  });
});
