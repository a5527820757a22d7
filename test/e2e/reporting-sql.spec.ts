import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { query } from '../support/databases.js';
import { CLI, lexledger, start, temporaryFolder } from '../support/processes.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true, settings: { LEXLEDGER_LOG_LEVEL: 'debug' } });
const ROLE = `reader_${randomBytes(6).toString('hex')}`;
let url;
const read = (statement) => query(url, statement);

const PAPER = {
  us: 'us dt nm al sm ht ok ad',
  ap: 'ap dt tt ur bn au ti pb yr uq ui ul li ip co ad',
  apli: 'id li pl',
  lc: 'lc tp',
  lv: 'lv lc vc sy am tt',
  ex: 'ex lv tt td',
  mn: 'mn ap',
  dn: 'dn mn ex',
  mi: 'mn tt',
  dm: 'dm mn ex',
  df: 'df mn lv tt',
  wc: 'wc dn ex',
  wcex: 'ex tt',
  md: 'md dn vb vl',
  av: 'ap lv',
  cu: 'lv c0 c1 loc vb',
  cp: 'lv c0 c1',
  au: 'ap us',
  lu: 'lv us',
};

const dog = (romanian) => ({
  identifier: 'dog-1',
  denotations: [
    { variety: 'eng-000', text: 'dog' },
    { variety: 'ron-000', text: romanian, wordClasses: ['noun'], metadata: [{ variable: 'gender', value: 'm' }] },
  ],
  definitions: [{ variety: 'eng-000', text: 'a domestic canine' }],
  domains: [{ variety: 'eng-000', text: 'zoology' }],
});

let before;
beforeAll(async () => {
  const editor = await store.user('editor');
  await store.json('user', 'email', 'editor', 'editor@example.org');
  await editor.post('approvers', { label: 'atlas', license: 'cc', varieties: ['ron', 'eng'] });
  await store.json('approver', 'email', 'atlas', 'rights@example.org');
  await editor.post('varieties', { uid: 'art-001', approvedCharacters: '[a-z U+1F600 U+10FFFD]' });
  before = (await editor.import('atlas', [dog('cîine')])).revision;
  await editor.import('atlas', [dog('câine')], { message: 'New spelling' });
  await store.import('atlas', [['eng:fox', 'ron:vulpe']], { add: true, propose: true, message: 'Foxes' });
  ({ url } = await store.json('reporting-role', ROLE));
});
afterAll(() => query(process.env.TEST_DATABASE_URL, `drop role if exists ${ROLE}`));

it('has the paper’s nineteen tables with their columns, each with rows and none with an address', async () => {
  const views = await read(`select table_name from information_schema.views where table_schema = 'panlex'`);
  expect(views.map(({ table_name }) => table_name).sort()).toEqual(Object.keys(PAPER).sort());
  for (const [name, columns] of Object.entries(PAPER)) {
    const rows = await read(`select * from ${name}`);
    expect([name, Object.keys(rows[0] ?? {}).join(' ')]).toEqual([name, columns]);
    expect(JSON.stringify(rows)).not.toContain('@');
  }
});

it('joins as the paper’s tables do, at the current revision', async () => {
  expect(
    await read(`
      select ap.tt as approver, pl, us.al as editor, mi.tt as identifier, df.tt as definition, domain.tt as domain,
             lv.lc, vc, ex.tt, ex.td, wcex.tt as class, vb, vl
      from dn join ex using (ex) join lv using (lv) join mn using (mn) join ap using (ap) join apli using (li)
      join au using (ap) join us using (us) join mi using (mn) join df using (mn) join dm using (mn)
      join ex domain on domain.ex = dm.ex join wc using (dn) join wcex on wcex.ex = wc.ex join md using (dn)`),
  ).toEqual([
    {
      ...{ approver: 'atlas', pl: 'Creative Commons', editor: 'editor', identifier: 'dog-1', domain: 'zoology' },
      ...{ definition: 'a domestic canine', lc: 'ron', vc: 0, tt: 'câine', td: 'caine' },
      ...{ class: 'noun', vb: 'gender', vl: 'm' },
    },
  ]);
  expect((await read('select tt from ex order by tt')).map(({ tt }) => tt)).toEqual(['câine', 'dog', 'zoology']);
  expect(await read('select c0, c1 from cp order by length(c0), c0')).toEqual([
    { c0: '00061', c1: '0007A' },
    { c0: '1F600', c1: '1F600' },
    { c0: '10FFFD', c1: '10FFFD' },
  ]);
});

it('shows history, and answers as of a revision', async () => {
  const romanian = `select text from lexicon.denotations where variety = 'ron-000'`;
  expect(await read(`${romanian} and held @> ${before}`)).toEqual([{ text: 'cîine' }]);
  expect(await read(`${romanian} and removed is null`)).toEqual([{ text: 'câine' }]);
  expect(
    await read(`select text, actor, message, asserted::int, retracted::int
                from lexicon.denotations join lexicon.commits on revision = removed`),
  ).toEqual([{ text: 'cîine', actor: 'editor', message: 'New spelling', asserted: 3, retracted: 3 }]);
  expect(await read('select message, status from lexicon.proposals')).toEqual([
    { message: 'Foxes', status: 'pending' },
  ]);
});

it('lets the role see the views alone, and change nothing', async () => {
  const others = await store.sql(`select schemaname || '.' || tablename as name from pg_tables
                                  where schemaname not in ('pg_catalog', 'information_schema')`);
  expect(others.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['accounts.passwords', 'log.blocks', 'read_model.assertions']),
  );
  for (const statement of [
    ...others.map(({ name }) => `select * from ${name}`),
    'update us set ad = true',
    'delete from mn',
    `insert into lexicon.languages (code) values ('zzz')`,
    'create table panlex.mine ()',
    'create schema mine',
  ]) {
    await expect(read(`begin read write; ${statement}`)).rejects.toThrow('permission denied');
  }
});

it('re-keys its own role, takes over no other, and logs no password', async () => {
  const verifier = () => store.sql('select rolpassword from pg_authid where rolname = $1', [ROLE]);
  const [first, old] = [url, await verifier()];
  url = (await store.cli('reporting-role', ROLE)).stdout.trim();
  expect(await verifier()).not.toEqual(old);
  expect(await read('select count(*)::int from mn')).toEqual([{ count: 1 }]);
  for (const each of [first, url]) expect(JSON.stringify(store.server.output)).not.toContain(new URL(each).password);

  const make = (name, client = store) => client.post('reporting-roles', { name });
  await expect(make(new URL(store.environment.DATABASE_URL).username)).rejects.toThrow('role-exists');
  await expect(make('public')).rejects.toThrow('role-name-reserved');
  await expect(make('two words')).rejects.toThrow('invalid-request');
  await expect(make(ROLE, await store.user('plain'))).rejects.toMatchObject({ status: 403 });
});

it('gives a connection string that opens the embedded PostgreSQL until the next one does', async () => {
  const folder = await temporaryFolder();
  const server = start(CLI, ['serve', '--port', '0', '--data', folder.path]);
  try {
    await server.prints(/http:/);
    const key = async () => (await lexledger(['reporting-role', '--data', folder.path])).stdout.trim();
    const [first, second] = [await key(), await key()];
    expect(await query(second, 'select al from us')).toEqual([{ al: 'owner' }]);
    await expect(query(first, 'select al from us')).rejects.toThrow('password authentication failed');
  } finally {
    await server.stop();
    await folder.remove();
  }
});

it('keeps grants and users’ own views through a rebuild, which waits for a reader while writes go on', async () => {
  await store.sql('create view public.words as select tt from panlex.ex');
  const reader = new pg.Client(url);
  await reader.connect();
  await reader.query('begin; select * from dn');
  let job = await store.send('POST', 'rebuilds', { headers: { prefer: 'respond-async' } });
  while (job.state === 'running' && job.progress?.phase !== 'waiting for SQL clients') {
    job = await sleep(50).then(() => store.get(`jobs/${job.id}`));
  }
  await store.add('atlas', ['eng:meanwhile']);
  expect(await store.get('projections')).toMatchObject({ rebuilding: true, state: 'current' });
  await reader.end();

  expect((await store.cli('job', 'watch', job.id)).status).toBe(0);
  await store.add('atlas', ['eng:afterwards']);
  const words = [{ tt: 'afterwards' }, { tt: 'meanwhile' }];
  expect(await store.sql('select tt from public.words where length(tt) > 8 order by tt')).toEqual(words);
  expect(await read('select tt from ex where length(tt) > 8 order by tt')).toEqual(words);
});

it('looks words up by index', async () => {
  await store.import(
    'large',
    Array.from({ length: 4000 }, (_, n) => ({
      denotations: [
        { variety: 'eng-000', text: `word ${n}` },
        { variety: 'ron-000', text: `cuvânt ${n}`, wordClasses: ['noun'] },
      ],
    })),
  );
  const lookup = `
    select target.tt from ex source join dn on dn.ex = source.ex join dn other on other.mn = dn.mn
    join ex target on target.ex = other.ex join wc on wc.dn = other.dn where source.tt = 'word 7'`;
  expect(await read(lookup)).toEqual([{ tt: 'cuvânt 7' }]);
  const [
    {
      'QUERY PLAN': [{ Plan }],
    },
  ] = await read(`explain (analyze, buffers, format json) ${lookup}`);
  expect(JSON.stringify(Plan)).not.toMatch(/"Seq Scan"[^{]*"Relation Name":"(assertions|expressions)"/);
  expect(Plan['Shared Hit Blocks'] + Plan['Shared Read Blocks']).toBeLessThan(150);
});
