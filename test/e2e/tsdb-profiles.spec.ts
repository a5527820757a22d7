import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import pg from 'pg';
import yauzl from 'yauzl';
import { ZipFile } from 'yazl';
import { query } from '../support/databases.js';
import { itWithSharedData } from '../support/shared-data.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });
const ROLE = `reader_${randomBytes(6).toString('hex')}`;
let roleUrl;
const read = (statement) => query(roleUrl, statement);

beforeAll(async () => void (roleUrl = (await store.post('reporting-roles', { name: ROLE })).url));
afterAll(() => query(process.env.TEST_DATABASE_URL, `drop role if exists ${ROLE}`));

const ITEM = 'item:\n  i-id :integer :key\n  i-input :string\n\n';
const KEYED =
  'item:\n  i-id :integer :primary\n  i-input :string\n\nparse:\n  run :integer :primary\n  i-id :integer :primary :foreign(item)\n';
const suite = (item, relations = ITEM) => ({ relations, item });

async function put(name, files, query = {}, client = store) {
  const zip = new ZipFile();
  for (const [path, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), path);
  zip.end();
  return client.send('PUT', `profiles/${encodeURIComponent(name)}`, {
    file: await buffer(zip.outputStream),
    query,
  });
}

/** Each byte as one character. */
async function exported(name, query = {}) {
  const { bytes } = await store.request('GET', `profiles/${name}/export`, { query });
  const zip = await yauzl.fromBufferPromise(bytes);
  const files = {};
  for await (const entry of zip.eachEntry()) {
    files[entry.fileName] = (await buffer(await zip.openReadStreamPromise(entry))).toString('latin1');
  }
  return files;
}

async function filesIn(folder) {
  return Object.fromEntries(
    await Promise.all((await readdir(folder)).map(async (name) => [name, await readFile(join(folder, name))])),
  );
}

const places = (problems) => problems.map(({ file, line, code }) => `${file}:${line} ${code}`);
const refused = (promise) =>
  promise.then(
    () => ({ problems: [] }),
    (refusal) => refusal,
  );
const lines = (count) => Array.from({ length: count }, (_, index) => index + 1);

const CSLI = { item: 1348, phenomenon: 13, 'item-phenomenon': 1226 };
const SAMPLES = {
  'erg-gold-mrs': [
    { run: 16, item: 107, 'item-set': 107, parse: 107, result: 107, tree: 107, decision: 155, preference: 107 },
  ],
  'erg-gold-csli': [{ run: 16, ...CSLI, parse: 1348, result: 921, tree: 1348, decision: 12715, preference: 921 }],
  'erg-skeleton-csli': [CSLI],
  'jacy-gold-mrs': [
    { item: 135, run: 1, parse: 135, result: 127, output: 133, tree: 130, decision: 847, preference: 127, update: 127 },
  ],
  'matrix-clausalmods-basque': [{ item: 26, run: 1, parse: 26, result: 18 }],
  'srg-skeleton-mrs': [{ item: 107 }],
  'irregular-indra-svc': [{ item: 30 }, 'invalid-date', lines(30)],
  'irregular-indra-ntumc450': [{ item: 450 }, 'cell-count', [420]],
  'irregular-srg-crlf': [{ item: 99 }, 'cell-count', [99]],
  'irregular-srg-12col': [{ item: 14 }, 'cell-count', lines(14)],
};

for (const [name, [counts, code = 'cell-count', irregular = []]] of Object.entries(SAMPLES)) {
  itWithSharedData(`gives back ${name} byte for byte, and knows its rows`, `tsdb/${name}`, async (path) => {
    const files = await filesIn(path);
    await put(name, files);
    const { tables, problems } = await store.get(`profiles/${name}`);
    expect(Object.fromEntries(tables.filter(({ rows }) => rows).map(({ name, rows }) => [name, rows]))).toEqual(counts);
    expect(places(problems.filter((found) => found.code === code))).toEqual(
      irregular.map((line) => `item:${line} ${code}`),
    );

    const declared = ['relations', ...tables.map((table) => table.name)];
    const plain = Object.entries(files)
      .map(([file, bytes]) => [
        file.replace(/\.gz$/, ''),
        (file.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString('latin1'),
      ])
      .filter(([file]) => declared.includes(file));
    expect(await exported(name)).toEqual(Object.fromEntries(plain));
  });
}

it('keeps absent and empty tables, CR, bad escapes, blank lines and a missing last line feed', async () => {
  const relations = `${ITEM}set:\n  s-id :integer\n\nrun:\n  run-id :integer\n`;
  const files = { relations, item: '1@a\\sb\r\n\n007@c\\d\nx@e@f', set: '' };
  const { problems } = await put('odd', { ...files, 'item.orig': 'x' });
  const irregular = ['item:2 cell-count', 'item:3 invalid-escape', 'item:4 cell-count', 'item:4 invalid-integer'];
  expect(places(problems)).toEqual(['undefined:null outside-schema', ...irregular]);
  expect(await exported('odd')).toEqual(files);
  const shown = await store.get('profiles/odd');
  expect(places(shown.problems)).toEqual(irregular);
  expect(shown.tables).toMatchObject([{ rows: 4, irregularRows: 3 }, { absent: false }, { absent: true }]);
});

it('writes a legacy encoding again, and refuses it unless it is named', async () => {
  const files = suite(Buffer.from('1@caf\xe9\n', 'latin1'));
  expect(places((await refused(put('latin', files))).problems)).toEqual(['item:1 invalid-encoding']);
  await put('latin', files, { encoding: 'ISO-8859-1' });
  expect((await exported('latin')).item).toBe('1@caf\xe9\n');
  expect(await read('select "i-input" from tsdb."latin/item"')).toEqual([{ 'i-input': 'café' }]);

  const { revision } = await put('latin', suite('1@café\n'));
  await put('latin', suite('1@café\n2@犬\n'));
  const { problems } = await refused(store.post(`revisions/${revision}/revert`));
  expect(places(problems)).toEqual(['item:2 invalid-encoding']);
});

it('records only the difference, and exports and reverts any revision', async () => {
  const [first, second] = ['2@b\n2@b\n3@c\n', '1@a\n2@b\n2@b\n3@c\n'];
  const { revision } = await put('story', suite(first));
  expect((await put('story', { relations: ITEM, 'item.gz': gzipSync(first) })).revision).toBeNull();
  expect((await put('story', suite(second), { dryRun: true })).preview).toHaveLength(1);
  const inserted = await put('story', suite(second));
  expect(await store.events(inserted.revision)).toMatchObject([
    { type: 'ProfileRowAsserted', content: { raw: '1@a' } },
  ]);
  expect(await exported('story', { asOf: revision })).toEqual(suite(first));
  expect((await store.get('profiles/story', { asOf: revision })).items).toBe(3);

  await expect(store.post(`revisions/${revision}/revert`)).rejects.toMatchObject({ code: 'rows-without-table' });
  await store.post(`revisions/${inserted.revision}/revert`);
  expect(await exported('story')).toEqual(suite(first));
  await store.post('approvers/story/withdraw');
  await expect(store.get('profiles/story')).rejects.toMatchObject({ code: 'unknown-profile' });
  expect(await exported('story', { asOf: inserted.revision })).toEqual(suite(second));
});

it('enforces primary and foreign keys by their values, on a revert too', async () => {
  const broken = { relations: KEYED, item: '1@a\n01@b\n@c\n', parse: '1@1\n2@1\n1@9\n' };
  expect(places((await refused(put('keyed', broken))).problems)).toEqual([
    'item:2 duplicate-primary-key',
    'item:3 missing-primary-key',
    'parse:3 dangling-foreign-key',
  ]);
  await put('keyed', suite('1@a\n', KEYED));
  await put('keyed', { ...suite('1@a\n', KEYED), parse: '' });
  const { revision } = await put('keyed', { ...suite('1@a\n2@b\n', KEYED), parse: '' });
  await put('keyed', { ...suite('1@a\n2@b\n', KEYED), parse: '1@02\n' });
  expect(places((await refused(store.post(`revisions/${revision}/revert`))).problems)).toEqual([
    'parse:1 dangling-foreign-key',
  ]);
});

it('gives a name to one approver, even in a race, and lets others propose', async () => {
  const rivals = await Promise.allSettled(
    ['one', 'two', 'three'].map((approver) => put('wanted', suite('1@a\n'), { approver })),
  );
  expect(rivals.flatMap(({ reason }) => reason?.code ?? [])).toEqual(['profile-exists', 'profile-exists']);
  const { approver } = await store.get('profiles/wanted');
  const outsider = await store.user('outsider');
  await expect(put('wanted', suite('1@b\n'), { approver }, outsider)).rejects.toMatchObject({ status: 403 });
  const { proposal } = await put('wanted', suite('1@b\n'), { approver, propose: true }, outsider);
  expect((await exported('wanted')).item).toBe('1@a\n');
  await store.post(`proposals/${proposal}/accept`);
  expect((await exported('wanted')).item).toBe('1@b\n');
});

it('imports, lists, exports over an older copy and removes from the command line', async () => {
  await store.json('tsdb', 'import', join(process.cwd(), 'examples/profile'), '--name', 'example');
  expect(await store.json('tsdb', 'list', '--approver', 'example')).toEqual([
    { name: 'example', approver: 'example', items: 6 },
  ]);
  const folder = join(store.folder.path, 'copy');
  await mkdir(folder);
  for (const name of ['notes', 'item.gz']) await writeFile(join(folder, name), 'mine');
  await store.json('tsdb', 'export', 'example', folder);
  expect(await filesIn(folder)).toEqual({ ...(await filesIn('examples/profile')), notes: Buffer.from('mine') });
  await store.json('tsdb', 'export', 'example', folder, '--gzip');
  expect(gunzipSync(await readFile(join(folder, 'item.gz')))).toEqual(await readFile('examples/profile/item'));
  expect(existsSync(join(folder, 'item'))).toBe(false);

  await put('skeleton', suite('1@a\n', KEYED));
  const before = await filesIn(folder);
  expect((await store.cli('tsdb', 'export', 'skeleton', folder)).stderr).toContain('parse.gz');
  expect(await filesIn(folder)).toEqual(before);
  await store.json('tsdb', 'retract', 'example');
  expect((await store.cli('tsdb', 'show', 'example')).stderr).toContain('There is no profile');
});

it('shows typed rows to the reporting role, and follows a schema past a client’s view and a reader', async () => {
  await put('typed', suite('1@8-sep-1999\n'));
  await store.sql('create view public.mine as select "i-input" from tsdb."typed/item"');
  await put('typed', suite('1@8-sep-1999\n', ITEM.replace(':string', ':date')));
  const year = (view) => read(`select extract(year from "i-input")::int as year from tsdb."${view}"`);
  expect(await year('typed/item')).toEqual([{ year: 1999 }]);

  const reader = new pg.Client(roleUrl);
  await reader.connect();
  await reader.query('begin; table tsdb."typed/item"');
  await put('typed', suite('1.5@8-sep-1999\n', ITEM.replace(':string', ':date').replace(':integer', ':float'))).finally(
    () => reader.end(),
  );
  const [{ view_name }] = await read(`select view_name from tsdb.profile_tables where profile = 'typed'`);
  expect(await year(view_name)).toEqual([{ year: 1999 }]);
  await put('typed', suite('1@again\n'));
  expect(await store.sql('table public.mine')).toEqual([{ 'i-input': 'again' }]);
  expect(await read('select "i-input" from tsdb."typed/item"')).toEqual([{ 'i-input': 'again' }]);
});

it('keeps hostile, long and colliding names as names, and refuses a table that is too wide', async () => {
  const long = 'n'.repeat(70);
  const columns = ['ctid', 'select', `${long}a`, `${long}b`].map((name) => `  ${name} :integer\n`).join('');
  const name = `x"; drop schema tsdb; --$1'`;
  await put(name, {
    relations: `${long}a:\n${columns}\n${long}b:\n${columns}`,
    [`${long}a`]: '1@2@3@4\n',
    [`${long}b`]: '5@6@7@8\n',
  });
  const views = await query(
    roleUrl,
    'select view_name from tsdb.profile_tables where profile = $1 order by table_name',
    [name],
  );
  const rows = await Promise.all(views.map(({ view_name }) => read(`table tsdb.${pg.escapeIdentifier(view_name)}`)));
  expect(rows.map(([row]) => Object.values(row).slice(1).join())).toEqual(['1,2,3,4', '5,6,7,8']);

  const wide = (count) =>
    `item:\n${lines(count)
      .map((n) => `  c${n} :string\n`)
      .join('')}`;
  await expect(put('wide', { relations: wide(251) })).rejects.toMatchObject({ code: 'schema-too-large' });
  await put(
    'wide',
    suite(
      `${lines(250)
        .map(() => randomBytes(11).toString('hex'))
        .join('@')}\n`,
      wide(250),
    ),
  );
  expect(places((await refused(put('long', suite(`1@${'a'.repeat(900_000)}\n`)))).problems)).toEqual([
    'item:1 too-large-to-record',
  ]);
});

it('has the same read models and views after a rebuild, which opens a new schema to an older role', async () => {
  await put('lasting', suite('1@a\n'));
  await put('lasting', suite('1@a\n2@b\n', ITEM.replace(':integer', ':float')));
  await store.sql('create view public.lasting as select "i-id" from tsdb."lasting/item"');
  const before = await store.rows();
  for (const approver of ['lasting', undefined]) {
    await store.post('rebuilds', undefined, { approver });
    expect(await store.rows()).toEqual(before);
  }
  await put('lasting', suite('3@c\n', ITEM.replace(':integer', ':float')));
  expect(await store.sql('table public.lasting')).toEqual([{ 'i-id': 3 }]);

  await store.sql('drop schema tsdb cascade');
  await store.post('rebuilds');
  expect(await read('select "i-id" from tsdb."lasting/item"')).toEqual([{ 'i-id': 3 }]);
});
