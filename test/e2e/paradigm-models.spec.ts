import { F117, GRAMMAR, lexeme } from '../../libs/paradigms/test/romanian-grammar.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });
const RON = ['--variety', 'ron'];

const assert = async (...given) => (await store.post('approvers/dex/lexemes', lexeme(...given))).lexeme;
const define = (given, query = {}, client = store) => client.post('varieties/ron/grammar', given, query);
const remove = (path) => store.send('DELETE', `varieties/ron/${path}`);
const revert = (revision) => store.post(`revisions/${revision}/revert`);
const refusal = (code, detail = /./) => ({ code, detail: expect.stringMatching(detail) });
const plural = async (number, query = {}) =>
  (await store.get(`varieties/ron/models/F/${number}`, query)).content.cells[1].variants[0];
const feminine = (number, exponent, pl) => ({ models: [{ type: 'F', number, exponent, forms: { sg: exponent, pl } }] });

beforeAll(async () => {
  await store.post('approvers', { label: 'dex' });
  await store.json('paradigm', 'define', await store.file('grammar.json', JSON.stringify(GRAMMAR)), ...RON);
});

it('describes its bodies in the OpenAPI document', async () => {
  const { schemas } = (await store.get('openapi.json')).components;
  expect(Object.keys(schemas)).toEqual(expect.arrayContaining(['GrammarDraft', 'LexemePatch', 'ModelDocument']));
});

describe('a model', () => {
  it('is learned from its exponent, and saying it again changes nothing', async () => {
    const { stdout } = await store.cli('paradigm', 'model', 'show', 'F', '117', ...RON);
    expect(stdout).toMatch(/pl +c'ărți +a→ă t→ț e→i; stress 2, ă/);
    const body = { exponent: "c'arte", forms: { pl: ["c'ărți"], sg: "c'arte" } };
    expect(await store.send('PUT', 'varieties/ron/models/F/117', { body })).toMatchObject({ revision: null });
  });

  it('can be tried on a word without being saved', async () => {
    const { cells } = await store.json('paradigm', 'model', 'try', "c'arte", "pl=c'ărți,*c'arți", '--on', "p'arte");
    expect(cells[0].variants).toMatchObject([
      { result: "p'ărți", recommended: true },
      { result: "p'arți", recommended: false },
    ]);
    const misfit = await store.post('model-trials', { exponent: F117.exponent, forms: F117.forms, word: "m'asă" });
    expect(misfit.cells[1].variants).toMatchObject([{ result: null, misfit: { from: 'e', to: 'i' } }]);
  });

  it('shows what an edit would do to its lexemes, and cannot leave one behind', async () => {
    await define(feminine('5', "c'asă", "c'ase"));
    for (const form of ["gr'upă", "l'adă", "ogr'adă"]) await assert(form, 'F:5');
    await assert("fr'ișcă", 'F:5:S');
    const edited = feminine('5', "str'adă", "str'ăzi");

    const first = await store.post('varieties/ron/grammar/preview', edited, { limit: 2 });
    expect(first.items).toMatchObject([
      { title: 'grupă', misfits: [expect.stringContaining('d→z')] },
      {
        title: 'ladă',
        misfits: [],
        changes: [{ inflection: 'pl', before: { form: "l'ade" }, after: { form: "l'ăzi" } }],
      },
    ]);
    const rest = await store.post('varieties/ron/grammar/preview', edited, { after: first.next });
    expect(rest).toMatchObject({ items: [{ title: 'ogradă' }], next: null });

    const words = ['paradigm', 'model', 'set', 'F', '5', "str'adă", "sg=str'adă", "pl=str'ăzi", ...RON];
    expect(await store.cli(...words, '--dry-run')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("l'ade → l'ăzi"),
    });
    await expect(define(edited)).rejects.toMatchObject(refusal('model-misfit', /dex’s lexeme "gr'upă".*"pl".*d→z/));

    await store.patch(`lexemes/${first.items[0].id}`, { models: [{ type: 'F', number: '1' }] });
    const dry = await store.json(...words, '--dry-run');
    expect(dry).toMatchObject({ revision: null, lexemes: { items: [{ title: 'ladă' }, { title: 'ogradă' }] } });
    await store.json(...words);
    expect(await plural('5')).toMatchObject({ form: "str'ăzi" });
  });

  it('reaches the verbs whose participles it declines', async () => {
    await assert("speri'a", 'VT:103');
    const adjective = GRAMMAR.models.find(({ type }) => type === 'A');
    const edited = { models: [{ ...adjective, forms: { ...adjective.forms, 'f.pl': "cur'ăți" } }] };
    expect((await store.post('varieties/ron/grammar/preview', edited)).items).toMatchObject([
      { title: 'speria', changes: [{ type: 'A', before: { form: "speri'ate" } }] },
    ]);
  });

  it('is reviewed, blamed, read as of a revision and reverted', async () => {
    const contributor = await store.user('grammarian');
    const { revision: first } = await define(feminine('7', "c'oală", "c'oale"));
    const edited = feminine('7', "c'oală", "c'oli");
    await expect(define(edited, {}, contributor)).rejects.toMatchObject({ status: 403 });
    const { proposal } = await define(edited, { propose: true, message: 'The newer plural' }, contributor);
    expect(await plural('7')).toMatchObject({ form: "c'oale" });

    const { revision } = await store.post(`proposals/${proposal}/accept`, {});
    expect(await store.get('varieties/ron/models/F/7')).toMatchObject({
      revision,
      actor: 'grammarian',
      reviewer: 'owner',
      message: 'The newer plural',
    });
    expect([(await plural('7')).form, (await plural('7', { asOf: first })).form]).toEqual(["c'oli", "c'oale"]);
    const stale = { body: feminine('7', "c'oală", "c'ole"), headers: { 'if-match': `"${first}"` } };
    await expect(store.send('POST', 'varieties/ron/grammar', stale)).rejects.toMatchObject({ status: 412 });
    await revert(revision);
    expect(await plural('7')).toMatchObject({ form: "c'oale" });
  });

  it('stays while something uses it, by whatever path it would go', async () => {
    const { revision } = await define(feminine('8', "fl'oare", "fl'ori"));
    const id = await assert("cul'oare", 'F:8');
    await expect(remove('models/F/8')).rejects.toMatchObject(refusal('in-use', /1 lexeme, such as "culoare"/));
    await expect(revert(revision)).rejects.toMatchObject({ code: 'in-use' });
    await expect(remove('models/A/2')).rejects.toMatchObject(refusal('in-use', /V 103/));
    await expect(remove('model-types/F')).rejects.toMatchObject({ code: 'in-use' });
    await expect(define({ types: [{ code: 'F', inflections: [{ key: 'sg' }] }] })).rejects.toMatchObject(
      refusal('in-use', /"pl"/),
    );
    await assert("avoc'at", 'MF:2');
    await expect(remove('model-types/MF')).rejects.toMatchObject(refusal('in-use', /avocat/));

    await store.json('paradigm', 'lexeme', 'retract', id);
    await store.json('paradigm', 'model', 'retract', 'F', '8', ...RON);
    await expect(remove('models/F/8')).rejects.toMatchObject({ status: 404 });
  });

  it.each([
    ['unknown-model-type', { models: [{ ...F117, type: 'X' }] }],
    ['unknown-model-type', { types: [{ code: 'Y', canonical: 'X' }] }],
    ['dependent-type', { models: [{ ...F117, type: 'MF' }] }],
    ['dependent-type', { types: [{ code: 'Y', canonical: 'MF' }] }],
    ['temporary-type', { types: [{ code: 'T', inflections: [{ key: 'sg' }] }] }],
    ['unknown-inflection', { models: [{ ...F117, forms: { dual: "c'ărți" } }] }],
    ['unknown-inflection', { types: [{ code: 'Y', constraints: [{ restriction: 'S', inflection: 'pl' }] }] }],
    ['repeated-inflection', { types: [{ code: 'Y', inflections: [{ key: 'sg' }, { key: 'sg' }] }] }],
    ['unknown-model', { models: [{ ...GRAMMAR.models.at(-1), participleModel: '99' }] }],
    ['defined-twice', { models: [F117, F117] }],
  ])('is refused as %s', (code, given) => expect(define(given)).rejects.toMatchObject({ code }));
});

describe('a lexeme', () => {
  it('is asserted and changed from the command line, with its accent watched', async () => {
    const words = ['paradigm', 'lexeme', 'add', 'monedă', '--model', 'F:1+', '--model', 'F:46:P', '--comment', 'Check'];
    const { lexeme: id, problems } = await store.json(...words, '--approver', 'dex', ...RON);
    expect(problems).toMatchObject([{ code: 'inconsistent-accent', severity: 'warning' }]);
    expect((await store.cli('paradigm', 'lexeme', 'show', id)).stdout).toMatch(/F:1\+ F:46:P\n.*needed, inconsistent/);

    expect(await store.json('paradigm', 'lexeme', 'change', id, '--form', "mon'edă", '--comment', '')).toMatchObject({
      lexeme: id,
      problems: [],
    });
    const { content, consistentAccent } = await store.get(`lexemes/${id}`);
    expect([content.text, content.comment, content.models.length, consistentAccent]).toEqual([
      'monedă',
      undefined,
      2,
      true,
    ]);
    await store.json('paradigm', 'lexeme', 'change', id, '--no-accent');
    expect(await store.get(`lexemes/${id}`)).toMatchObject({ consistentAccent: false });
  });

  it('is told from its homonyms by its description', async () => {
    const id = await assert("m'asă", 'F:1');
    expect(await assert("m'asă", 'F:1')).toBe(id);
    await expect(assert("m'asă", 'T:1')).rejects.toMatchObject({ status: 409, code: 'lexeme-exists' });
    const table = await assert("m'asă", 'T:1', { description: 'table' });
    await expect(store.patch(`lexemes/${table}`, { description: null })).rejects.toMatchObject({
      code: 'lexeme-exists',
    });
    const { lexeme: renamed } = await store.patch(`lexemes/${id}`, { description: 'mass' });
    expect(await store.all('lexemes', { text: 'masă' })).toMatchObject([
      { id: renamed, title: 'masă (mass)' },
      { id: table },
    ]);
  });

  it('is reviewed, blamed, read as of a revision and reverted', async () => {
    const contributor = await store.user('reader');
    const id = await assert("c'al", 'M:12');
    const restrictions = async (query = {}) => (await store.get(`lexemes/${id}`, query)).content.models[0].restrictions;
    const first = await store.revision();
    const patch = { models: [{ type: 'M', number: '12', restrictions: 'W' }] };
    await expect(contributor.patch(`lexemes/${id}`, patch)).rejects.toMatchObject({ status: 403 });
    const { proposal } = await contributor.patch(`lexemes/${id}`, patch, { propose: true });
    expect(await restrictions()).toBe('');

    const { revision } = await store.post(`proposals/${proposal}/accept`, {});
    expect(await store.json('blame', 'cal', ...RON)).toMatchObject([
      { id, revision, actor: 'reader', reviewer: 'owner' },
    ]);
    expect([await restrictions(), await restrictions({ asOf: first })]).toEqual(['W', '']);
    const stale = { headers: { 'if-match': `"${first}"` } };
    await expect(store.send('DELETE', `lexemes/${id}`, stale)).rejects.toMatchObject({ status: 412 });
    const types = [{ ...GRAMMAR.types[1], constraints: [] }];
    await expect(define({ types })).rejects.toMatchObject(refusal('unknown-restriction', /"c'al"/));
    await revert(revision);
    expect(await restrictions()).toBe('');
  });

  it('links only to definitions that exist, and can still be edited once one has gone', async () => {
    const definitions = [{ variety: 'ron-000', text: 'Bucată dintr-un întreg.' }];
    const meaning = await store.add('dex', { identifier: 'parte-1', definitions });
    const bare = await store.add('dex', ['ron:parte']);
    for (const link of [{ meaning: bare }, { meaning: 10 ** 12 }, { approver: 'dex', identifier: 'parte-2' }]) {
      await expect(assert("p'arte", 'F:117', { definitions: [link] })).rejects.toMatchObject({
        code: 'unknown-definition',
      });
    }
    const id = await assert("p'arte", 'F:117', {
      definitions: [{ meaning }, { approver: 'dex', identifier: 'parte-1' }],
    });
    await store.send('DELETE', `meanings/${meaning}`);
    expect(await store.patch(`lexemes/${id}`, { comment: 'Needs a definition' })).toMatchObject({ lexeme: id });
  });

  it.each([
    ['model-misfit', /F 117 \(c'arte\): in the cell "pl" the transform e→i/, "v'acă", 'F:117', {}],
    ['unknown-model-type', /X/, "v'acă", 'X:1', {}],
    ['unknown-model', /F 999/, "v'acă", 'F:999', {}],
    ['unknown-restriction', /restriction I/, "v'acă", 'F:1:I', {}],
    ['unknown-inflection', /dual/, "v'acă", 'F:1', { overrides: [{ inflection: 'dual', forms: [] }] }],
    ['form-mismatch', /"oclock"/, "o'cl'ock", 'T:1', { text: "o'clock" }],
    ['form-mismatch', /""/, "'", 'T:1', {}],
  ])('is refused as %s', (code, detail, ...given) =>
    expect(assert(...given)).rejects.toMatchObject(refusal(code, detail)),
  );
});
