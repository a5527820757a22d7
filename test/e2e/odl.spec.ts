import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });

const GRAMMAR = readFileSync('examples/grammar.odl', 'utf8');
const NO_DUAL = GRAMMAR.replace('dual, ', '');
const MASCULINE = 'Category=noun Type=common Number=singular Gender=masculine Clitic=none';
const PLURAL = 'Category=noun Type=common Number=plural Clitic=none';
const [DUAL, WRONG] = ['Noun Number=dual', 'Noun Number=plural Gender=feminine'];
const BROKEN = { code: 'odl-rule-broken', message: expect.stringContaining('if (Number == plural) { !Gender }') };

const LANGUAGES = 'mlt ron fra deu ita spa por nld pol ces slk slv hrv bul ell fin'.split(' ');
let variety;

// Each test has a variety of its own, and an approver of the same name.
beforeEach(async () => {
  variety = `${LANGUAGES.shift()}-000`;
  await store.import(variety, [[`${variety}:bla`]]);
  await set(GRAMMAR);
});

const path = () => `varieties/${variety}/odl`;
const set = (source, query = {}, client = store) => client.send('PUT', path(), { body: { source }, query });
const entry = (features, text = 'kelb') => ({ denotations: [{ variety, text, features }] });
const add = (features) => store.add(variety, entry(features));
const featuresOf = async (id) => (await store.get(`meanings/${id}`)).denotations[0].metadata.map(({ value }) => value);
const refused = (promise, ...problems) => expect(promise).rejects.toMatchObject({ problems });
const learn = (file, query = {}) =>
  store.send('POST', `approvers/${variety}/inflection-tables`, { file, query: { variety, ...query } });

it('expands labels, keeps several readings, and refuses a plural with a gender', async () => {
  const id = await add(['NNSM', 'NNP', MASCULINE]);
  expect(await featuresOf(id)).toEqual([PLURAL, MASCULINE]);
  await refused(add(WRONG), BROKEN);
  await refused(store.send('PUT', `meanings/${id}`, { body: entry(WRONG) }), BROKEN);

  const statement = (value) => ({ kind: 'metadatum', variety, text: 'kelb', variable: 'features', value });
  await refused(store.post(`meanings/${id}/assertions`, statement(WRONG)), BROKEN);
  expect(await store.post(`meanings/${id}/assertions`, statement('NNP'))).toMatchObject({ revision: null });
  await store.post(`meanings/${id}/retractions`, statement('NNP'));
  expect(await featuresOf(id)).toEqual([MASCULINE]);
});

it('refuses a whole batch for one misfit', async () => {
  const before = await store.revision();
  const edits = ['NNSM', WRONG].map((features) => ({ action: 'assertMeaning', content: entry(features) }));
  await refused(store.post(`approvers/${variety}/edits`, { edits }), { ...BROKEN, path: 'edits.1' });
  expect(await store.revision()).toBe(before);
});

it('checks an import by line, skips misfits if asked, and finds nothing new in the same labels', async () => {
  const file = `eng,${variety},features\ndog,kelb,NNSM\ndogs,klieb,${WRONG}\n`;
  await refused(store.import('sheet', file), { code: 'column-as-metadata' }, { ...BROKEN, line: 3 });
  await store.import('sheet', file, { skipInvalid: true });
  expect(await store.export('sheet')).toContain(MASCULINE);
  expect(await store.import('sheet', file, { skipInvalid: true })).toMatchObject({ revision: null });
  await store.import('lines', [entry('NNP')]);
  expect(await store.export('lines')).toContain(PLURAL);
});

it('refuses a script with errors, or one that entries break, and lists them', async () => {
  await refused(set('class A: B'), { code: 'odl-unknown-class', line: 1, column: 10 });
  await refused(set('// \0'), { code: 'forbidden-character', line: 1, column: 4 });
  const id = await add(DUAL);
  const problems = [{ message: expect.stringContaining(`meaning ${id}: "kelb"`) }];
  await expect(set(NO_DUAL)).rejects.toMatchObject({ status: 409, code: 'data-breaks-rule', problems });
  await store.send('DELETE', `meanings/${id}`);
  expect((await set(NO_DUAL)).revision).toBe(await store.revision());
});

it('holds a revert to the script of today, and a reverted script to the entries of today', async () => {
  const { revision } = await store.send('DELETE', `meanings/${await add(DUAL)}`);
  await set(NO_DUAL);
  await refused(store.post(`revisions/${revision}/revert`), { code: 'odl-unknown-value' });
  const widened = await set(GRAMMAR);
  await store.post(`revisions/${revision}/revert`);
  await expect(store.post(`revisions/${widened.revision}/revert`)).rejects.toMatchObject({ code: 'data-breaks-rule' });
});

it('holds a proposal to the script of the day it is accepted', async () => {
  const { proposal } = await store.post(`approvers/${variety}/meanings`, entry(DUAL), { propose: true });
  const { revision } = await set(NO_DUAL);
  await refused(store.post(`proposals/${proposal}/accept`), { code: 'odl-unknown-value' });
  await store.post(`revisions/${revision}/revert`);
  expect(await store.post(`proposals/${proposal}/accept`)).toMatchObject({ asserted: { metadata: 1 } });
});

it('is reviewed, blamed and read as of a revision', async () => {
  const [asOf, visitor] = [await store.revision(), await store.user('visitor')];
  await expect(set(NO_DUAL, {}, visitor)).rejects.toMatchObject({ status: 403 });
  const { proposal } = await set(NO_DUAL, { propose: true }, visitor);
  const { revision } = await store.post(`proposals/${proposal}/accept`);
  expect(await store.get(path())).toMatchObject({ source: NO_DUAL, revision });
  expect(await store.get(path(), { asOf })).toMatchObject({ source: GRAMMAR });
  expect(await store.all('documents', { kind: 'odl-script', owner: variety })).toMatchObject([{ revision }]);
  expect(await store.get(`${path()}/expansion`, { features: DUAL, asOf })).toMatchObject({ label: null });
  expect(await set(NO_DUAL.replaceAll('\n', '\r\n'))).toMatchObject({ revision: null });
});

it('leaves features unchecked without a script, and checks them when one comes', async () => {
  await store.send('DELETE', path());
  const id = await add(['NNSM', 'odd']);
  await refused(set(GRAMMAR), { code: 'odl-unknown-label' });
  const statement = (value) => ({ kind: 'metadatum', variety, text: 'kelb', variable: 'features', value });
  await store.post(`meanings/${id}/retractions`, statement('odd'));
  await set(GRAMMAR);
  await store.post(`meanings/${id}/retractions`, statement('NNSM'));
  expect(await featuresOf(id)).toEqual([]);
});

it('checks the tags of tables that are learnt, and a new script against their forms', async () => {
  const file = 'kelb\tkelb\tN;SG;MASC\nkelb\tklieb\tN;PL\nkelb\tkelbiet\tN;PL;FEM\n';
  await refused(learn(file), { ...BROKEN, line: 3 });
  await learn(file, { skipInvalid: true });
  await refused(set(`${GRAMMAR} tag N PL { Gender = feminine }`), {
    message: expect.stringContaining('"klieb" (N;PL)'),
  });
});

it('checks the cells of a model, and the overrides of a lexeme', async () => {
  const inflections = ['N;SG', 'N;PL;FEM'].map((key) => ({ key }));
  await store.send('PUT', `varieties/${variety}/model-types/F`, { body: { inflections } });
  const model = (forms) => store.send('PUT', `varieties/${variety}/models/F/1`, { body: { exponent: 'mara', forms } });
  await refused(model({ 'N;SG': ['mara'], 'N;PL;FEM': ['nisa'] }), BROKEN);
  await model({ 'N;SG': ['mara'] });
  await expect(set(`${GRAMMAR} tag N SG { Person = first }`)).rejects.toMatchObject({ code: 'data-breaks-rule' });
  const overrides = [{ inflection: 'N;PL;FEM', forms: ['nisa'] }];
  const lexeme = { variety, form: 'mara', noAccent: true, models: [{ type: 'F', number: '1' }], overrides };
  await refused(store.post(`approvers/${variety}/lexemes`, lexeme), BROKEN);
});

it('lets a script or an entry that breaks it win a race, and never both', async () => {
  for (let round = 0; round < 6; round++) {
    const late = new Promise((resolve) => setTimeout(resolve, round * 5));
    const [script, edit] = await Promise.allSettled([set(NO_DUAL), late.then(() => add(DUAL))]);
    expect([script, edit].flatMap(({ reason }) => reason?.code ?? [])).toEqual([
      expect.stringMatching(/data-breaks-rule|odl-unknown-value/),
    ]);
    await (edit.value ? store.send('DELETE', `meanings/${edit.value}`) : set(GRAMMAR));
  }
});

describe('the command line', () => {
  it('checks a script, and data against it', async () => {
    const file = await store.file('grammar.odl', Buffer.from(`\uFEFF${GRAMMAR.replaceAll('\n', '\r\n')}`, 'utf16le'));
    const { classes, labels, problems } = await store.json('odl', 'check', file, '--strict');
    expect([classes[0], labels[0], problems]).toEqual([
      { name: 'Noun', bundles: 40 },
      { name: 'NNSM', bundles: 2 },
      [],
    ]);

    const check = async (tags, ...more) =>
      store.cli('odl', 'check', file, '--tags', await store.file('tags.odl', tags), ...more);
    expect(await check('\ntag NOUN on Nuon')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^tags.odl:2:13: error/),
    });
    const data = await store.file('words.conllu.gz', gzipSync('1\tnisa\t_\tNOUN\tPL\tGender=Fem\t0\troot\t_\t_\n'));
    expect(await check('tag NOUN on Noun tag "Gender=Fem" { Gender = feminine }', '--against', data)).toMatchObject({
      status: 1,
      stdout: '1 item: 0 fit, 1 does not, 0 have no class.\n',
      stderr: expect.stringMatching(/^words.conllu.gz:1: error: "nisa".*odl-rule-broken/),
    });
  });

  it('sets, shows, compares, uses and removes a script', async () => {
    const odl = async (...words) => (await store.cli('odl', ...words, '--variety', variety)).stdout;
    const file = await store.file('new.odl', NO_DUAL);
    expect(await odl('set', file, '--dry-run')).toMatch(
      /^ODL script of \S+\n {2}- 7: enum Number.*dual.*\n {2}\+ 7: enum Number.*\nDry run/,
    );
    await odl('set', file);
    expect(await Promise.all([odl('show'), odl('expand', 'Noun', 'Number=plural')])).toEqual([
      NO_DUAL,
      `${PLURAL}  (NNP)\n`,
    ]);

    const words = ['meaning', 'add', `${variety}:kelb`, '--approver', variety, '--features', 'NNSM'];
    expect(await featuresOf((await store.json(...words)).meanings[0])).toEqual([MASCULINE]);
    expect(await store.cli(...words, 'eng:dog')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('VARIETY:FEATURES'),
    });
    await odl('retract');
    await expect(store.get(path())).rejects.toMatchObject({ status: 404, code: 'unknown-odl-script' });
  });
});
