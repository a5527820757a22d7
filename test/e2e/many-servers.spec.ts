import { CLI, lexledger, start } from '../support/processes.js';
import { useStore } from '../support/store.js';

describe('two servers with data folders of their own', () => {
  const store = useStore('PostgreSQL', { shared: true, settings: { LEXLEDGER_STATEMENT_SECONDS: '0.3' } });
  let other;
  beforeAll(async () => void (other = await store.another()));

  it('honour each other’s tokens', async () => {
    const { token } = await store.user('ana');
    for (const client of [other.as(token), other.as(store.token), store.as(other.token)]) {
      expect((await client.request('GET', 'jobs')).status).toBe(200);
    }
  });

  it('answer for each other’s uploads and jobs', async () => {
    const upload = { file: 'ron,mlt\ncâine,kelb', query: { name: 'words.csv' }, headers: { prefer: 'respond-async' } };
    const { id } = await store.send('POST', 'approvers/notes/imports', upload);
    expect(await other.get(`jobs/${id}`, { waitMs: 10_000 })).toMatchObject({ state: 'done' });
    expect(await other.texts('ron:câine', 'mlt')).toEqual(['kelb']);
  });

  it('cut off a slow lookup, but not an export, the statistics, a backup or a verification', async () => {
    const locking = store.sql('begin; lock table read_model.assertions; select pg_sleep(1.5); commit');
    const LOCKED = `select from pg_locks l join pg_database d on d.oid = l.database and datname = current_database()
                    where mode = 'AccessExclusiveLock' and relation = 'read_model.assertions'::regclass`;
    while ((await store.sql(LOCKED)).length === 0);
    const [lookup, ...patient] = await Promise.all([
      store.request('GET', 'translations', { query: { text: 'câine', from: 'ron' } }),
      store.request('GET', 'export', { query: { format: 'jsonl' } }),
      ...['stats', 'backup', 'verification'].map((path) => store.request('GET', path)),
    ]);
    await locking;
    expect(lookup.body).toMatchObject({ status: 422, code: 'query-too-costly' });
    expect(patient.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
    expect(patient[0].body).toContain('kelb');
  });
});

describe('a server that leaves projecting to others', () => {
  const store = useStore('PostgreSQL', { shared: true, settings: { LEXLEDGER_PROJECTING: 'false' } });
  let projector;
  afterAll(() => projector?.stop());

  async function startProjector() {
    projector = start(CLI, ['project', '--port', '0'], { env: store.environment });
    return projector.prints(/http:\S+(?=\n)/);
  }

  it('answers a write once the projector has made it readable', async () => {
    const health = await startProjector();
    const { revision } = await store.import('notes', [['ron:câine', 'mlt:kelb']]);
    expect(await store.texts('ron:câine', 'mlt')).toEqual(['kelb']);
    expect(await (await fetch(health)).json()).toMatchObject({ state: 'current', revision });
  });

  it('says that nobody projects, goes on reading, and loses nothing', async () => {
    await projector.stop('SIGKILL');
    const refusal = { status: 503, code: 'no-projector' };
    await expect(store.add('notes', ['ron:pisică', 'mlt:qattus'])).rejects.toMatchObject(refusal);
    await expect(store.add('notes', ['ron:cal', 'mlt:żiemel'])).rejects.toMatchObject(refusal);
    await expect(store.get('/health/ready')).rejects.toMatchObject(refusal);
    expect(await store.texts('ron:câine', 'mlt')).toEqual(['kelb']);

    await startProjector();
    while ((await store.revision()) < 2);
    expect(await store.texts('ron:pisică', 'mlt')).toEqual(['qattus']);
    await store.add('notes', ['ron:cal', 'mlt:żiemel']);
    expect(await store.get('/health/ready')).toMatchObject({ revision: 3 });
    expect((await projector.stop()).status).toBe(0);
  });
});

it('refuses a projector that has no database to share', async () => {
  const { status, stderr } = await lexledger(['project']);
  expect(status).not.toBe(0);
  expect(stderr).toContain('DATABASE_URL');
});
