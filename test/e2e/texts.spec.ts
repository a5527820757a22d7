import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { addText, setUpEnglish } from '../support/english.js';
import { Store, useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });

const sentencesOf = (name, query = {}) => store.all(`texts/${name}/sentences`, query);
const unitsOf = async (name, query = {}) => (await sentencesOf(name, query)).flatMap(({ units }) => units);
const unit = async (name, text, query = {}) => (await unitsOf(name, query)).find((each) => each.text === text);
const codes = () => store.sql('select variety, code, spelling from corpus.codes order by 1, 2');
const statement = (kind, name) => `varieties/eng/statements/${kind}/${name}`;
const setRule = (name, text, query = {}, client = store) =>
  client.send('PUT', statement('rule', name), { body: { text }, query });
const revert = (revision) => store.post(`revisions/${revision}/revert`);
const typesIn = async (revision) => [...new Set((await store.events(revision)).map(({ type }) => type))].sort();

describe('before English is set up', () => {
  it('records a text, and says what to do', async () => {
    const { revision, problems } = await addText(store, 'early', 'The zorb glimmers.');
    expect(problems).toMatchObject([{ code: 'english-not-set-up', severity: 'warning' }]);
    expect(await unit('early', 'The')).toMatchObject({ known: false });

    await setUpEnglish(store, ['NOUN quib ARTIFACT', 'VERB quib ACTION', 'NOUN harbour LOCATION']);
    await store.post('texts/early/encodings');
    expect(await unit('early', 'The')).toMatchObject({ known: true, wordClass: 'DET' });
    expect(await unit('early', 'The', { asOf: revision })).toMatchObject({ known: false });
  }, 60_000);

  it('leaves alone a user’s approver whose label setup wants', async () => {
    const { revision } = await store.import('english-rules', [['eng:dog', 'ron:câine']]);
    await expect(store.post('text-setups')).rejects.toMatchObject({ code: 'approver-exists' });
    expect(await store.revision()).toBe(revision);
  });
});

describe('a text', () => {
  it('is added, listed, shown and explained from the command line', async () => {
    const added = await store.json(
      'text',
      'add',
      await store.file('ada.txt', 'Ada Byron went to the harbour. It quibs.'),
    );
    expect(added.documents).toEqual({ text: { asserted: 1, retracted: 0 }, passage: { asserted: 1, retracted: 0 } });
    expect(await store.json('text', 'list')).toContainEqual(
      expect.objectContaining({ name: 'ada.txt', approver: 'texts', variety: 'eng-000', sentences: 2 }),
    );
    expect((await store.cli('text', 'show', 'ada.txt')).stdout).toMatch(/went +go +go +VERB +past/);
    expect((await store.cli('text', 'explain', 'ada.txt', '2')).stdout).toMatch(/quibs: its class\n {2}VERB/);
    expect((await store.cli('text', 'explain', 'ada.txt', '3')).stderr).toContain('has 2 sentences');
    expect((await unit('ada.txt', 'Ada Byron')).id).toBeLessThan(0);
  });

  it.each([
    ['utf-8', Buffer.from('\uFEFFCafe\u0301 \u{1F600}\r\n\r\n\tOne.\rTwo\f  ')],
    ['utf-16', Buffer.from('\uFEFFIt is naïve.\r\n', 'utf16le')],
    ['windows-1252', Buffer.from([0x93, 0x63, 0x61, 0x66, 0xe9, 0x94, 0x0a])],
  ])('in %s comes back byte for byte', async (name, bytes) => {
    await addText(store, name, bytes, { encoding: name.startsWith('utf') ? undefined : name });
    await store.cli('text', 'show', name, '--original', '-o', 'back');
    expect(await readFile(join(store.folder.path, 'back'))).toEqual(bytes);
  });

  it.each([
    ['invalid-encoding', Buffer.from('one\ncaf\xe9 noir', 'latin1')],
    ['binary-file', Buffer.from('PK\x03\x04\0\0\x01')],
    ['empty-file', Buffer.from(' \n')],
  ])('is refused for %s', async (code, bytes) => {
    await expect(addText(store, 'bad', bytes)).rejects.toMatchObject({ code });
  });

  it('is recorded in passages, of which a new encoding records only those that differ', async () => {
    const paragraphs = Array.from(
      { length: 300 },
      (_, index) => `She went to the harbour ${index} times. It was there.`,
    );
    const original = [...paragraphs, 'A snerd came.', 'x'.repeat(9000)].join('\n\n');
    await addText(store, 'long', original);
    const sentences = await sentencesOf('long', { limit: 250 });
    expect(sentences.map(({ number }) => number)).toEqual(sentences.map((_, index) => index + 1));
    expect(sentences.length).toBeGreaterThan(600);
    expect(
      sentences.flatMap(({ units }) => units).filter(({ start, end, text }) => original.slice(start, end) !== text),
    ).toEqual([]);
    expect((await store.post('texts/long/encodings')).revision).toBeNull();

    await store.add('words', { denotations: [{ variety: 'eng-000', text: 'snerd', wordClasses: ['noun'] }] });
    const { documents, revision } = await store.post('texts/long/encodings');
    expect(documents.passage).toEqual({ asserted: 1, retracted: 0 });
    expect(await store.sql(`select known from corpus.units where surface = 'snerd'`)).toEqual([{ known: true }]);
    expect(
      await store.sql(`select spelling from corpus.dictionary where lemma = 'snerd' and listed order by 1`),
    ).toEqual([{ spelling: 'snerd' }, { spelling: 'snerds' }]);
    expect((await store.cli('show', String(revision))).stdout).toMatch(/\+ sentence \d+: snerd .*NOUN sing\n/);
    await revert(revision);
    expect(await store.sql(`select known from corpus.units where surface = 'snerd'`)).toEqual([{ known: false }]);
  });

  it('is analysed without being recorded', async () => {
    const before = await store.revision();
    const { sentences } = await store.as(undefined).post('text-analyses', { text: 'They went blorfing.' });
    expect(sentences[0].units.slice(1, 3)).toMatchObject([{ lemma: 'go', id: expect.any(Number) }, { id: null }]);
    expect(await store.revision()).toBe(before);
  });

  it('in Romanian is read by Romanian expressions and paradigms', async () => {
    await store.import('fieldnotes', [
      ['ron:și', 'deu:und'],
      ['ron:carte', 'deu:Buch'],
    ]);
    const file = 'carte\tcarte\tN;SG\ncarte\tcărți\tN;PL\n';
    await store.send('POST', 'approvers/fieldnotes/inflection-tables', { query: { variety: 'ron' }, file });
    await addText(store, 'ro', 'carte și cărți noi', { variety: 'Romanian' });
    const [carte, and, books, unknown] = await unitsOf('ro');
    expect(books).toMatchObject({ lemma: 'carte', wordClass: 'NOUN', known: true, id: carte.id });
    expect([and.known, unknown.known]).toEqual([true, false]);
  });
});

describe('a statement', () => {
  const always = (wordClass) => `if word is "quib" then ${wordClass} 1`;

  it('is corrected by review, with blame, and an old encoding is explained by the old rule', async () => {
    await setRule('a-quib', always('NOUN'));
    await addText(store, 'quib', 'Well, quib.');
    const ana = await store.user('ana');
    await expect(setRule('a-quib', always('VERB'), {}, ana)).rejects.toMatchObject({ status: 403 });
    const { proposal } = await setRule('a-quib', always('VERB'), { propose: true }, ana);
    await store.post(`proposals/${proposal}/accept`, {});
    const [document] = await store.all('documents', { kind: 'statement', key: 'eng-000/rule/a-quib' });
    expect(document).toMatchObject({ actor: 'ana', content: { text: always('VERB') } });

    expect((await store.get('texts/quib/sentences/1/explanation')).rules['a-quib']).toBe(always('NOUN'));
    const { texts } = await store.json('text', 'encode', '--all');
    expect(texts.find(({ name }) => name === 'quib').documents.passage.asserted).toBe(1);
    expect(await unit('quib', 'quib')).toMatchObject({ wordClass: 'VERB' });
  });

  it('of the better approver holds, and among equals that of the newer', async () => {
    const read = async () =>
      (await store.post('text-analyses', { text: 'Well, quib.' })).sentences[0].units[2].wordClass;
    await setRule('a-quib', always('NOUN'), { approver: 'house-style' });
    expect(await read()).toBe('NOUN');
    await store.patch('approvers/house-style', { quality: 2 });
    expect(await read()).toBe('VERB');
    await expect(setRule('a-quib', 'if then', { approver: 'house-style' })).rejects.toMatchObject({ status: 422 });
  });

  it('is checked on every path, and a stale edit is refused', async () => {
    const list = await store.send('PUT', statement('list', 'quibs'), { body: { text: 'quib' } });
    const { revision } = await setRule('listed', 'if word is @quibs then NOUN 0.1');
    await expect(store.send('DELETE', statement('list', 'quibs'))).rejects.toThrow(/rule listed/);
    await expect(revert(list.revision)).rejects.toThrow(/rule listed/);
    const stale = { headers: { 'if-match': `"${revision - 1}"` } };
    expect((await store.request('DELETE', statement('rule', 'listed'), stale)).status).toBe(412);
    expect((await store.json('text', 'statement', 'retract', 'rule', 'listed', '--dry-run')).preview).toHaveLength(1);
    expect(await store.revision()).toBe(revision);
  });

  it('comes from a file with its faults by line, and goes back into one', async () => {
    const faulty = await store.file('my.rules', '# Mine\nlist pets: cat dog\nrule broken: if word is then\n');
    expect((await store.cli('text', 'statement', 'import', faulty)).stderr).toContain('my.rules:3');
    const { stdout } = await store.cli('text', 'statement', 'list', '--approver', 'rules');
    const again = await store.json('text', 'statement', 'import', await store.file('all.rules', stdout), '--replace');
    expect(again.revision).toBeNull();
  });

  it('cannot change a code that units were coded with', async () => {
    const recoded = store.send('PUT', statement('prefix', 'un'), { body: { text: '99; from ADJ' } });
    await expect(recoded).rejects.toMatchObject({ code: 'code-exists' });
  });
});

describe('a code', () => {
  it('outlasts a revert and a removal, and is not given again', async () => {
    const { revision } = await addText(store, 'first', 'The flurb met Ann Vole.');
    expect(await typesIn(revision)).toEqual(expect.arrayContaining(['PassageAsserted', 'PhrasesCoded', 'RootsCoded']));
    const ids = (await unitsOf('first')).map(({ id }) => id);
    await revert(revision);
    await expect(store.get('texts/first')).rejects.toMatchObject({ code: 'unknown-text' });
    await addText(store, 'second', 'glorp');
    expect(ids).not.toContain((await unit('second', 'glorp')).id);
    await store.json('text', 'retract', 'second');
    await addText(store, 'first', 'The flurb met Ann Vole.');
    expect((await unitsOf('first')).map(({ id }) => id)).toEqual(ids);
  });

  it('is given to a proposed text when it is accepted', async () => {
    const { proposal } = await addText(store, 'proposed', 'wug', { propose: true });
    await addText(store, 'sooner', 'tove');
    await store.post(`proposals/${proposal}/accept`, {});
    expect((await unit('proposed', 'wug')).id).toBe((await unit('sooner', 'tove')).id + 10_000);
  });

  it('is given once when two servers race, and so is a name', async () => {
    const servers = [store, await store.another()];
    const racing = ['brillig', 'slithy', 'mimsy', 'frumious'].map((word, index) =>
      addText(servers[index % 2], word, `${word} borogove`, { approver: word }),
    );
    const contested = servers.map((server, index) =>
      addText(server, 'contested', 'rath', { approver: `rival-${index}` }),
    );
    const outcomes = await Promise.allSettled(contested);
    await Promise.all(racing);
    expect(outcomes.flatMap(({ reason }) => reason?.code ?? [])).toEqual(['text-exists']);
    const given = await codes();
    expect(new Set(given.map(({ variety, code, spelling }) => [variety, code > 0, spelling].join())).size).toBe(
      given.length,
    );
  }, 60_000);

  it('outlasts the withdrawal of the approver whose text brought it', async () => {
    const [given, units] = [await codes(), await unitsOf('mimsy')];
    const { revision } = await store.post('approvers/mimsy/withdraw');
    expect(await store.sql(`select from corpus.units where surface = 'mimsy'`)).toEqual([]);
    await revert(revision);
    expect([await codes(), await unitsOf('mimsy')]).toEqual([given, units]);
  });

  it('is refused when none is left', async () => {
    await store.sql(`insert into read_model.lexical_codes values ('mlt-000', 214746, 'kelb', 1)`);
    await expect(addText(store, 'mt', 'qattus żiemel', { variety: 'mlt' })).rejects.toMatchObject({
      code: 'codes-exhausted',
    });
    await store.sql(`delete from read_model.lexical_codes where variety = 'mlt-000'`);
  });

  it('is the same after a replay of one approver, a rebuild and a restore', async () => {
    const rows = await store.rows();
    await store.post('rebuilds', undefined, { approver: 'texts' });
    expect(await store.rows()).toEqual(rows);
    await store.post('rebuilds');
    expect(await store.rows()).toEqual(rows);

    const copy = await Store.start();
    try {
      await copy.send('POST', 'restorations', { file: (await store.request('GET', 'backup')).bytes });
      const { lexical_codes, lexical_units, text_units } = rows;
      expect(await copy.rows()).toMatchObject({ lexical_codes, lexical_units, text_units });
    } finally {
      await copy.stop();
    }
  }, 120_000);
});
