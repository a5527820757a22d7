import { parse } from 'csv-parse/sync';
import pg from 'pg';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true, settings: { LEXLEDGER_REPORT_SECONDS: '2' } });
const FORMULA = '=șir';
const CYRILLIC_A = 'ț\u0430p';
let early, asOf;
/** Row by row, so that every report is also a test of its paging. */
const report = (name, query = {}) => store.all(`reports/${name}`, { asOf, limit: 1, ...query });
const columns = (rows, ...names) => rows.map((row) => names.map((name) => row[name]));

beforeAll(async () => {
  const student = await store.user('student');
  await store.post('approvers', {
    label: 'atlas',
    license: 'cc',
    rightsHolder: '@atlas',
    varieties: ['eng', 'ron', 'fra'],
  });
  const animals = [
    ['eng:dog', 'eng:hound', 'ron:câine', 'mlt:kelb'],
    ['eng:cat', 'ron:pisică'],
  ];
  early = (await store.import('atlas', [...animals, ['eng:Cat', 'ron:şoarece']])).revision;
  await store.import('atlas', animals);
  const defined = {
    denotations: [{ variety: 'eng-000', text: 'owl' }],
    definitions: [{ variety: 'eng-000', text: 'a bird' }],
  };
  await store.import('notes', [
    ['eng:dog', 'ron:caine'],
    [`ron:${CYRILLIC_A}`, 'eng:goat'],
    [`ron:${FORMULA}`],
    defined,
  ]);
  const { proposal } = await student.import('notes', [['eng:fox', 'ron:vulpe']], { add: true, propose: true });
  asOf = (await store.post(`proposals/${proposal}/accept`)).revision;
});

it('counts what each variety holds', async () => {
  const counts = ['variety', 'expressions', 'meanings', 'denotations', 'definitions', 'approvers'];
  expect(columns(await report('coverage'), ...counts)).toEqual([
    ['eng-000', 6, 6, 7, 1, 2],
    ['fra-000', 0, 0, 0, 0, 0],
    ['mlt-000', 1, 1, 1, 0, 1],
    ['ron-000', 6, 6, 6, 0, 2],
  ]);
  const bySize = await report('coverage', { order: 'size' });
  expect(bySize.map(({ variety }) => variety)).toEqual(['eng-000', 'ron-000', 'mlt-000', 'fra-000']);
  expect(await report('coverage', { variety: 'Romanian', asOf: early })).toMatchObject([{ expressions: 3 }]);
});

it('counts what one variety shares with each other', async () => {
  const counts = ['to', 'meanings', 'translated', 'translations', 'approvers'];
  const [maltese, romanian] = [
    ['mlt-000', 1, 2, 1, 1],
    ['ron-000', 5, 5, 5, 2],
  ];
  expect(columns(await report('pairs', { from: 'eng' }), ...counts)).toEqual([maltese, romanian]);
  expect(columns(await report('pairs', { from: 'eng', order: 'size' }), ...counts)).toEqual([romanian, maltese]);
  expect(columns(await report('pairs', { from: 'eng', to: 'mt' }), ...counts)).toEqual([maltese]);
});

it('credits a proposal’s assertions to its author once, and its acceptance to the reviewer', async () => {
  const counts = ['user', 'approver', 'revisions', 'asserted', 'retracted', 'proposed', 'accepted'];
  expect(columns(await report('activity', { period: 'year' }), ...counts)).toEqual([
    ['owner', null, 1, 0, 0, 0, 0],
    ['owner', 'atlas', 3, 11, 3, 0, 0],
    ['owner', 'notes', 1, 11, 0, 0, 1],
    ['student', 'notes', 2, 3, 0, 1, 0],
  ]);
  const { time } = await store.get('revisions/1');
  expect(await report('activity', { period: 'year', by: 'period' })).toMatchObject([
    { period: `${time.slice(0, 4)}-01-01`, user: null, revisions: asOf, asserted: 25 },
  ]);
  expect(await report('activity', { period: 'year', user: 'owner', approver: 'notes' })).toMatchObject([
    { accepted: 1 },
  ]);
  expect(await report('activity', { until: '2001-01-01' })).toEqual([]);
});

it('tells what is under which licence', async () => {
  expect(columns(await report('licenses'), 'name', 'approvers', 'meanings', 'denotations')).toEqual([
    ['Creative Commons', 1, 2, 6],
    ['unknown', 1, 5, 8],
  ]);
  expect(columns(await report('rights'), 'approver', 'license')).toEqual([
    ['atlas', 'cc'],
    ['notes', 'na'],
  ]);
  expect(await report('rights', { license: 'na' })).toMatchObject([{ approver: 'notes', definitions: 1 }]);
});

it('finds each kind of fault, and none that was mended', async () => {
  const findings = async (query) => columns(await report('quality', query), 'code', 'variety', 'text');
  const all = [
    ['declared-not-attested', 'fra-000', null],
    ['attested-not-declared', 'mlt-000', null],
    ['character-not-exemplar', 'ron-000', CYRILLIC_A],
    ['near-duplicate', 'ron-000', 'caine'],
    ['lone-denotation', 'ron-000', FORMULA],
  ];
  expect(await findings({})).toEqual(all);
  expect(await findings({ approver: 'atlas' })).toEqual([all[0], all[1], all[3]]);
  expect(await findings({ variety: 'ron' })).toEqual(all.slice(2));
  expect(await findings({ check: 'duplicates', asOf: early })).toEqual([['near-duplicate', 'eng-000', 'Cat']]);
});

it('gives a whole report as CSV that no spreadsheet will run', async () => {
  await store.import(
    'list',
    Array.from({ length: 2600 }, (_, n) => [`deu:Wort ${n}`]),
  );
  const rows = parse((await store.cli('report', 'quality', '--csv', '--check', 'lone-meanings')).stdout, {
    bom: true,
    columns: true,
  });
  expect([rows.length, new Set(rows.map(({ text }) => text)).size, rows[0].text]).toEqual([2601, 2601, `'${FORMULA}`]);
  const { headers, body } = await store.request('GET', 'reports/rights.csv');
  expect([headers.get('content-type'), body]).toEqual([
    'text/csv; charset=utf-8',
    expect.stringContaining(",'@atlas,"),
  ]);
  expect(await store.get('reports/pairs.csv', { from: 'fra' })).toMatch(/^\uFEFFfrom,to,meanings,.*\r\n$/);
  await expect(store.get('reports/pairs.csv', { from: 'Klingonese' })).rejects.toThrow('unknown-variety');
});

it('prints a report for a person, or a page of JSON', async () => {
  expect((await store.cli('report', 'pairs', 'Maltese')).stdout).toMatch(/^from +to .*\nmlt-000 +eng-000 +1 +1 +2 /);
  expect(await store.json('report', 'coverage', '-n', 1, '--as-of', asOf)).toMatchObject({
    items: [{ variety: 'eng-000' }],
    next: expect.any(String),
  });
});

it('stops a report at its time limit, and says what to do', async () => {
  const holder = new pg.Client(store.environment.DATABASE_URL);
  await holder.connect();
  await holder.query('begin; lock read_model.assertions');
  const refusal = await store.request('GET', 'reports/coverage').finally(() => holder.end());
  expect(refusal.body).toMatchObject({ code: 'report-too-costly', detail: expect.stringContaining('2 seconds') });
});

it('works out the same statistics from another revision’s as from the whole store', async () => {
  const { revision: last } = await store.post(`revisions/${early + 1}/revert`);
  for (const revision of [asOf, early, last, 0, early + 1]) {
    const [counts] = await store.sql(
      `select count(distinct (variety, text)) filter (where kind in ('denotation', 'domain'))::int as expressions,
              count(*) filter (where kind = 'meaning')::int as meanings,
              count(*) filter (where kind = 'denotation')::int as denotations,
              count(*) filter (where kind = 'definition')::int as definitions
       from lexicon.assertions where held @> $1::int`,
      [revision],
    );
    expect(await store.get('stats', { asOf: revision })).toMatchObject({ revision, ...counts });
  }
});
