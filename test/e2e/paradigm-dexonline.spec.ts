import { readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { mysqldump, olderTables, todaysTables } from '../support/dexonline-dumps.js';
import { rounds } from '../support/full.js';
import { useStore } from '../support/store.js';

const formsIn = ({ tables }) =>
  tables.flatMap(({ cells }) => cells.flatMap(({ forms }) => forms.map(({ accented }) => accented)));

describe('importing a dump of dexonline', () => {
  const store = useStore('PostgreSQL', { shared: true });

  const send = (approver, dump, query = {}, { client = store, headers = {} } = {}) =>
    client.request('POST', `approvers/${approver}/dexonline-imports`, {
      file: typeof dump === 'string' || Buffer.isBuffer(dump) ? dump : mysqldump(dump),
      query: { name: 'dex.sql', ...query },
      headers,
    });
  const load = async (...given: Parameters<typeof send>) => {
    const { status, body } = await send(...given);
    if (status !== 200) throw new Error(body.detail);
    return body;
  };
  const refused = async (...given: Parameters<typeof send>) => {
    const before = await store.revision();
    const { status, body } = await send(...given);
    expect(status).toBeGreaterThanOrEqual(400);
    expect(await store.revision()).toBe(before);
    return body;
  };
  const documents = async (kind, owner) =>
    (await store.all('documents', { kind, owner })).map(({ content }) => content);
  const lexeme = async (approver, text) => (await documents('lexeme', approver)).find((one) => one.text === text);
  const forms = async (approver, text) =>
    (await store.all('paradigms', { text, variety: 'ron', approver })).flatMap(formsIn);
  const meanings = async (approver) => {
    const lines = (await store.request('GET', 'export', { query: { approver, format: 'jsonl' } })).bytes.toString();
    return lines
      .split('\n')
      .filter((line) => line.includes('"identifier"'))
      .map((line) => JSON.parse(line));
  };
  const identifiers = async (approver) => (await meanings(approver)).map(({ identifier }) => identifier).sort();
  const pending = (approver) => store.all('proposals', { approver, status: 'pending' });
  const withDefinition = (tables, id, { text = undefined, status = undefined }) => {
    const row = tables.Definition.find(([each]) => each === id);
    [row[4], row[5]] = [text ?? row[4], status ?? row[5]];
    return tables;
  };

  it('takes today’s schema, gzipped, from the command line, and changes nothing the second time', async () => {
    const file = await store.file('dex-database.sql.gz', gzipSync(mysqldump(todaysTables())));
    const command = ['paradigm', 'import-dexonline', file, '--approver', 'dex'];
    expect((await store.cli(...command, '--dry-run')).stdout).toMatch(
      /would assert 2 meanings.*9 lexemes.*would propose 1/,
    );
    expect(await store.all('approvers')).toEqual([]);

    const result = await store.json(...command);
    expect(result).toMatchObject({
      documents: { 'model-type': { asserted: 5 }, model: { asserted: 6 }, lexeme: { asserted: 9 } },
      lexemes: { read: 9, homonyms: 1, compounds: 1, misfits: 0 },
      definitions: { active: 2, temporary: 1, deleted: 1, hidden: 1 },
      sources: [{ approver: 'dex-mic' }, { approver: 'dex-Glosar' }],
      proposed: 1,
      problems: [],
    });
    expect(result.revisions).toHaveLength(3);
    expect(await store.get('approvers/dex-mic')).toMatchObject({ title: 'Mic dicționar', year: 1958 });
    expect(await meanings('dex-mic')).toMatchObject([
      {
        identifier: '1',
        denotations: [{ text: 'carte' }],
        definitions: [{ variety: 'ron-000', text: "@C'ARTE,@ $cărți,$ #s. f.# Scriere tipărită; volum." }],
      },
      { identifier: '2' },
    ]);
    expect(await pending('dex-mic')).toMatchObject([{ id: result.proposals[0], asserted: { definitions: 1 } }]);

    const revision = await store.revision();
    expect((await store.cli(...command)).stdout).toContain('Nothing changed.');
    expect(await store.revision()).toBe(revision);
    expect(await readdir(join(store.folder.path, '.lexledger', 'scratch'), { recursive: true })).toEqual([]);
  });

  it('orders transforms by applOrder and cells by rank, restricts variants, and declines participles', async () => {
    await load('forms', todaysTables());
    const model = (await documents('model', 'ron-000')).find(({ number }) => number === '117');
    expect(model.cells[2].variants).toMatchObject([
      { form: "c'ărți", transforms: [{ from: 'a' }, { from: 't' }, { from: 'e' }], accentShift: 2, vowel: 'ă' },
    ]);
    expect(await forms('forms', 'parte')).toEqual(["p'arte", "p'artea", "p'ărți"]);
    expect(await forms('forms', 'copil')).toEqual(["cop'il", "cop'ilule", "cop'ile"]);
    expect(await forms('forms', 'cal')).toEqual(["c'al", "c'alule"]);
    expect(await forms('forms', 'speria')).toEqual(["speri'at", "speri'ată"]);
  });

  it('tells homonyms apart, links definitions, and keeps users out of the ledger', async () => {
    await load('words', todaysTables());
    const homonyms = (await documents('lexeme', 'words')).filter(({ text }) => text === 'mare');
    expect(homonyms.map(({ description }) => description)).toEqual([undefined, '#7']);
    expect(await lexeme('words', "o'clock")).toMatchObject({ form: "o\\'cl'ock" });
    expect((await lexeme('words', 'parte')).definitions).toEqual([{ approver: 'words-mic', identifier: '2' }]);
    expect((await lexeme('words', 'cal')).definitions).toEqual([]);
    expect((await lexeme('words', 'parte')).comment).toBe('De verificat cu');
    expect(await store.sql(`select from log.events where data::text ~ 'redactor|5f4dcc3b'`)).toEqual([]);
  });

  it('takes the older schema, with several models for a lexeme', async () => {
    await load('older', olderTables());
    expect((await lexeme('older', 'monedă')).models).toMatchObject([
      { number: '12', listed: true },
      { number: '62', listed: false },
    ]);
    expect(await forms('older', 'monedă')).toEqual(["mon'ede", "mon'ezi"]);
    expect(await forms('older', 'parte')).toEqual(["p'arte", "p'artea"]);
    expect(await meanings('older-mic')).toMatchObject([{ denotations: [{ text: 'carte' }] }, { identifier: '2' }]);
  });

  it('retracts what a later dump deletes or hides, and follows its temporary definitions', async () => {
    const [first] = (await load('later', todaysTables())).proposals;
    const tables = withDefinition(withDefinition(todaysTables(), 1, { status: 2 }), 2, { status: 3 });
    withDefinition(tables, 3, { text: 'Animal de tracțiune.' });
    tables.Lexeme.pop();
    const second = await load('later', tables);
    expect(second).toMatchObject({ retracted: { meanings: 2 }, documents: { lexeme: { retracted: 1 } } });
    expect(await store.get(`proposals/${first}`)).toMatchObject({ status: 'withdrawn' });
    expect(await identifiers('later-mic')).toEqual([]);

    await store.post(`proposals/${second.proposals[0]}/accept`, {});
    expect(await load('later', tables)).toMatchObject({ retracted: { meanings: 0 }, proposals: [] });
    expect(await identifiers('later-mic')).toEqual(['3']);
    expect((await lexeme('later', 'cal')).definitions).toEqual([{ approver: 'later-mic', identifier: '3' }]);

    const amended = await load('later', withDefinition(tables, 3, { text: 'Animal cu coamă.' }));
    expect(await pending('later-mic')).toMatchObject([{ asserted: { meanings: 0 }, retracted: { definitions: 1 } }]);
    await store.post(`proposals/${amended.proposals[0]}/reject`, { reason: 'Prea scurt.' });
    expect(await load('later', tables)).toMatchObject({ revision: null, proposals: [] });

    await load('later', withDefinition(tables, 3, { status: 0 }));
    expect(await meanings('later-mic')).toMatchObject([{ definitions: [{ text: 'Animal cu coamă.' }] }]);
  });

  it('takes a definition back for review when it becomes temporary', async () => {
    await load('review', todaysTables());
    const result = await load('review', withDefinition(todaysTables(), 2, { status: 4 }));
    expect(result).toMatchObject({ retracted: { meanings: 1 }, proposed: 1 });
    expect(await pending('review-mic')).toHaveLength(2);
  });

  it('reports all that is wrong and changes nothing, unless told to skip it', async () => {
    const tables = withDefinition(todaysTables(), 2, { text: 'a'.repeat(20_001) });
    tables.Lexeme.push([20, "m'asă", '', 0, 0, 'F', '117', '', ''], [21, null, '', 0, 0, 'T', '1', '', '']);
    tables.Model.push([20, 'F', '999', '', "c'asă"]);
    tables.ModelDescription.push([99, 20, 11, 0, 0, 1, 3, 101, '']);
    const { problems } = await refused('faulty', tables);
    expect(problems.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^Lexeme 21: form: is NULL/),
      expect.stringMatching(/^Lexeme 20.*"11".*e→i/),
      expect.stringMatching(/^Model "F 999".*t→ț/),
      expect.stringMatching(/^Definition 2: internalRep/),
    ]);
    expect(problems.every(({ line }) => line > 0)).toBe(true);

    const result = await load('faulty', tables, { skipInvalid: true });
    expect(result.problems.map(({ severity }) => severity)).toEqual(Array(4).fill('warning'));
    expect(await lexeme('faulty', 'masă')).toMatchObject({
      models: [{ type: 'T' }],
      comment: expect.stringContaining('F 117'),
    });
    expect((await lexeme('faulty', 'parte')).definitions).toEqual([]);
  });

  it('commits no lexeme when the last source would be refused', async () => {
    await store.import('taken-Glosar', [
      ['ron:câine', 'eng:dog'],
      ['ron:lup', 'eng:wolf'],
    ]);
    expect(await refused('taken', todaysTables())).toMatchObject({ code: 'refresh-too-destructive' });
    await store.post('approvers', { label: 'strict-Glosar', needsReview: true });
    expect(await refused('strict', todaysTables())).toMatchObject({ code: 'review-required' });
    const client = await store.user('visitor');
    expect(await refused('taken-Glosar', '', {}, { client })).toMatchObject({ code: 'not-editor' });
  });

  it('needs force to retract most lexemes, and honours If-Match and Idempotency-Key', async () => {
    const headers = { 'idempotency-key': 'once' };
    const { revisions } = await load('most', todaysTables(), {}, { headers });
    expect(await load('most', todaysTables(), {}, { headers })).toMatchObject({ revisions });
    const tables = todaysTables();
    tables.Lexeme.splice(5);
    expect(await refused('most', tables)).toMatchObject({ code: 'refresh-too-destructive' });
    const stale = { headers: { 'if-match': `"${revisions[0] - 1}"` } };
    expect(await refused('most', tables, { force: true }, stale)).toMatchObject({ code: 'changed-meanwhile' });
    expect(await load('most', tables, { force: true })).toMatchObject({ documents: { lexeme: { retracted: 5 } } });
  });

  it('refuses a dump that is cut short, doubled or not dexonline’s, even when told to skip', async () => {
    const whole = mysqldump(todaysTables());
    const codeFor = async (dump) => (await refused('cut', dump, { skipInvalid: true })).code;
    expect(await codeFor(whole.slice(0, whole.indexOf('DROP TABLE IF EXISTS `Definition`')))).toBe('dump-cut-short');
    expect(await codeFor(whole.slice(0, -60))).toBe('dump-cut-short');
    expect(await codeFor(gzipSync(whole).subarray(0, -60))).toBe('unreadable-archive');
    expect(await codeFor(whole + whole)).toBe('repeated-row');
    expect(await codeFor('')).toBe('not-dexonline');
  });

  it('refuses a damaged dump with nothing changed, or takes it so that a second run changes nothing', async () => {
    const whole = mysqldump(olderTables());
    const values = [...whole.matchAll(/(?<=[(,])(?:\d+|'(?:[^'\\]|\\.)*')(?=[,)])/g)];
    const noise = fc.constantFrom(
      '',
      "'",
      'NULL',
      "''",
      '-1',
      '0',
      '2',
      '1e99',
      '99999999999',
      "'\\0'",
      "'\\''",
      "'T'",
      ');',
    );
    let runs = 0;
    const property = fc.asyncProperty(
      fc.constantFrom(...values),
      noise,
      fc.boolean(),
      async (value, other, skipInvalid) => {
        const damaged = whole.slice(0, value.index) + other + whole.slice(value.index + value[0].length);
        const [approver, before] = [`damaged${runs++}`, await store.revision()];
        const { status } = await send(approver, damaged, { skipInvalid });
        expect([200, 422]).toContain(status);
        if (status === 422) expect(await store.revision()).toBe(before);
        else expect(await load(approver, damaged, { skipInvalid })).toMatchObject({ revision: null, proposals: [] });
      },
    );
    await fc.assert(property, { seed: 7, numRuns: rounds(16), endOnFailure: true });
  });
});

describe('a dump that says which lexemes admit the vocative', () => {
  const store = useStore();

  it('gives it to those alone', async () => {
    const Tag = ['id value', [1, 'rar'], [2, 'admite vocativul']];
    const ObjectTag = ['id objectId objectType tagId', [1, 4, 2, 2], [2, 3, 2, 1], [3, 3, 1, 2]];
    const file = mysqldump({ ...todaysTables(), Tag, ObjectTag });
    await store.send('POST', 'approvers/dex/dexonline-imports', { file });
    const forms = async (text) => (await store.all('paradigms', { text, variety: 'ron' })).flatMap(formsIn);
    expect(await forms('copil')).toHaveLength(3);
    expect(await forms('cal')).toEqual(["c'al"]);
  });
});

describe('the Romanian example', () => {
  const store = useStore('PostgreSQL', { shared: true });
  const paradigms = (text) => store.all('paradigms', { text, variety: 'ron' });
  const forms = async (text) => (await paradigms(text)).flatMap(formsIn).join(' ');

  beforeAll(async () => {
    const defined = await store.json(
      'paradigm',
      'define',
      resolve('examples/romanian-models.json'),
      '--variety',
      'ron',
    );
    const imported = await store.json(
      'paradigm',
      'import-dexonline',
      resolve('examples/romanian.sql'),
      '--approver',
      'ro',
    );
    expect([...defined.problems, ...imported.problems]).toEqual([]);
  });

  it.each([
    ['parte', "p'arte p'ărți p'ărți p'ărți p'artea p'ărții p'ărțile p'ărților"],
    ['miere', "mi'ere mi'eri mi'erea mi'erii"],
    ['cal', "c'al c'al c'ai c'ai c'alul c'alului c'aii c'ailor c'alule c'ailor"],
    ['ploua', "plou'a plou'are plou'at plou'ând pl'ouă pl'oue plou'a plou'ă plou'ase"],
  ])('inflects %s', async (lemma, expected) => {
    expect(await forms(lemma)).toBe(expected);
  });

  it('has both plurals of monedă, both vocatives of copil, and declined participles', async () => {
    expect(await forms('monedă')).toMatch(/mon'edele .* mon'ezile /);
    expect(await forms('copil')).toContain("cop'ilule cop'ile");
    expect(await forms('speria')).toMatch(/speri'ații .* speri'ată /);
    expect(await forms('apropia')).toContain("apr'opii apr'opii apr'opie apropi'em apropi'ați apr'opie");
  });

  it('gives each homonym its own definition, rendered', async () => {
    const homonyms = await paradigms('mare');
    expect(homonyms.map(({ description }) => description)).toEqual(['adjectiv', 'substantiv']);
    const definitions = await store.all(`lexemes/${homonyms[1].lexeme}/definitions`);
    expect(definitions).toMatchObject([{ html: expect.stringContaining('<i>mări,</i>'), problems: [] }]);
  });
});
