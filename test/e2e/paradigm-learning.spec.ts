import { readFile } from 'node:fs/promises';
import { itWithSharedData } from '../support/shared-data.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });

/** Rows written with spaces for tabs. */
const rows = (...lines) => lines.map((line) => `${line.replaceAll(' ', '\t')}\n`).join('');
const linesOf = (text) => [...new Set(text.split('\n').filter(Boolean))].sort();

const learn = (approver, variety, file, query = {}, client = store) =>
  client.send('POST', `approvers/${approver}/inflection-tables`, { file, query: { variety, ...query } });
const exported = async (variety, query = {}) => linesOf(await store.get('inflection-tables', { variety, ...query }));
const inflect = async (variety, file, query = {}) =>
  (await store.send('POST', 'inflections', { file, query: { variety, ...query } })).items;
const documents = async (kind, owner) => (await store.all('documents', { kind, owner })).map(({ content }) => content);

describe('from the command line', () => {
  const WORDS = rows(
    ...['cat cat N;SG', 'cat cats N;PL', 'hat hats PL;N', 'hat hat N;SG', "ma'am ma'ams N;PL"],
    ...['city city N;SG', 'city cities N;PL', 'party party N;SG', 'party parties N;PL'],
    ...['dream dreamed V;PST', 'dream dreamt V;PST', 'dream dreams N;PL'],
  );
  const command = ['paradigm', 'learn', 'words.tsv', '--variety', 'English', '--approver', 'words'];

  it('learns rows into few models, once', async () => {
    await store.file('words.tsv', Buffer.from(`\uFEFF${WORDS.replaceAll('\n', '\r\n')}`, 'utf16le'));
    expect(await store.json(...command, '--dry-run')).toMatchObject({ revision: null, models: 3 });
    expect((await store.cli(...command)).stdout).toContain('12 rows of 6 lemmas, in 3 models.');
    expect(await store.json(...command)).toMatchObject({ revision: null, models: 3 });
  });

  it('exports what was attested, and nothing else', async () => {
    const { stdout } = await store.cli('paradigm', 'export', '--variety', 'en');
    expect(linesOf(stdout)).toEqual(linesOf(WORDS.replace('PL;N', 'N;PL')));
  });

  it('inflects in order, and marks its guesses', async () => {
    const file = await store.file('asked.tsv', rows('duty N;PL', 'dream PST;V', "ma'am N;SG"));
    const answers = await store.json('paradigm', 'inflect', file, '--variety', 'eng');
    expect(answers).toMatchObject([
      { lemma: 'duty', tags: 'N;PL', form: 'duties', guess: true },
      { lemma: 'dream', tags: 'PST;V', form: 'dreamed', variants: ['dreamt'], guess: false, confidence: 1 },
      { lemma: "ma'am", form: "ma'am", guess: true },
    ]);
    expect(answers[0].confidence).toBeLessThan(1);
  });

  it('suggests the models of similar words, among those that fit', async () => {
    const [best, ...others] = await store.json('paradigm', 'suggest', 'duty', '--variety', 'eng', '--type', 'N');
    expect(best).toMatchObject({ similar: ['city', 'party'], forms: [{ form: 'duties' }, { form: 'duty' }] });
    expect(best.confidence).toBeGreaterThan(Math.max(0.5, ...others.map(({ confidence }) => confidence)));
    const { items } = await store.get('model-suggestions', { variety: 'eng', form: 'rat', type: 'N' });
    expect(items).toMatchObject([{ confidence: 1, similar: ['cat', 'hat', 'dream', "ma'am"] }]);
  });
});

it('names the line of every bad row, and learns nothing unless told to skip them', async () => {
  const file = `${rows('hus huset N;DEF', 'bil N;DEF', 'bok N;DEF boken', 'N;DEF sol solen')}katt\t\tN;DEF\n`;
  await expect(learn('bad', 'swe', file)).rejects.toMatchObject({
    problems: [
      { line: 2, code: 'wrong-columns' },
      { line: 3, code: 'wrong-columns' },
      { line: 4, code: 'wrong-columns' },
      { line: 5, code: 'empty-column' },
    ],
  });
  await expect(inflect('swe', rows('hus N;DEF'))).rejects.toMatchObject({ code: 'no-paradigms' });
  expect(await learn('bad', 'swe', file, { skipInvalid: true })).toMatchObject({ rows: 1 });
});

it('refreshes, adds and answers as of an earlier revision', async () => {
  const [tag, hund] = ['Tag Tage N;PL', 'Hund Hunde N;PL'];
  const { revision } = await learn('nouns', 'deu', rows(tag, hund, 'Kind Kinder N;PL'));
  await expect(learn('nouns', 'deu', rows(tag))).rejects.toMatchObject({ code: 'refresh-too-destructive' });
  expect((await learn('nouns', 'deu', rows(tag, hund))).documents).toEqual({
    lexeme: { asserted: 0, retracted: 1 },
    model: { asserted: 0, retracted: 1 },
  });
  await learn('nouns', 'deu', rows('Tag Tages N;GEN/DAT;SG'), { add: true });
  expect(await exported('deu')).toEqual(linesOf(rows(tag, hund, 'Tag Tages N;GEN/DAT;SG')));
  expect(await inflect('deu', rows('Kind N;PL', 'Tag N;SG;GEN'))).toMatchObject([
    { form: 'Kinde', guess: true },
    { form: 'Tages', guess: false },
  ]);
  expect(await inflect('deu', rows('Kind N;PL'), { asOf: revision })).toMatchObject([{ form: 'Kinder', guess: false }]);
});

it('shares models between approvers, and leaves alone one that another still uses', async () => {
  await learn('first', 'ita', rows('gatto gatti N;PL'));
  const [shared] = await documents('model', 'ita-000');
  expect((await learn('second', 'ita', rows('libro libri N;PL'))).documents.model).toBeUndefined();
  await learn('first', 'ita', rows('casa case N;PL'), { force: true });
  expect(await documents('model', 'ita-000')).toContainEqual(shared);
  expect(await exported('ita', { approver: 'second' })).toEqual(['libro\tlibri\tN;PL']);
});

it('keeps out of a type that editors made, and keeps what they added to a lexeme', async () => {
  const type = { code: 'N', inflections: [{ key: 'plural' }] };
  await store.send('PUT', 'varieties/spa-000/model-types/N', { body: { inflections: type.inflections } });
  await store.post('approvers', { label: 'notes' });
  const lexeme = {
    variety: 'spa-000',
    form: "c'asa",
    comment: 'Check the plural.',
    models: [{ type: 'T', number: '1' }],
  };
  await store.post('approvers/notes/lexemes', lexeme);
  await learn('notes', 'spa', rows('casa casas N;PL'));
  expect(await documents('model-type', 'spa-000')).toMatchObject([type, { code: 'N-2' }]);
  expect(await documents('lexeme', 'notes')).toMatchObject([{ ...lexeme, models: [{ type: 'N-2' }] }]);
});

it('lets a stranger propose tables, but not commit them', async () => {
  await learn('verbs', 'nld', rows('werken werkte V;PST'));
  const stranger = await store.user('stranger');
  const file = rows('lopen liep V;PST');
  await expect(learn('verbs', 'nld', file, { add: true }, stranger)).rejects.toMatchObject({ status: 403 });
  const { proposal } = await learn('verbs', 'nld', file, { add: true, propose: true }, stranger);
  expect(await exported('nld')).toHaveLength(1);
  await store.json('proposal', 'accept', String(proposal));
  expect(await exported('nld')).toContain('lopen\tliep\tV;PST');
});

describe.each(['mlt', 'swc', 'ron', 'eng'])('UniMorph’s %s', (variety) => {
  itWithSharedData('is generated and analysed back, row for row', `unimorph/${variety}.tsv`, async (path) => {
    const text = await readFile(path, 'utf8');
    const { models, lemmas } = await learn(variety, variety, text);
    expect(models).toBeLessThan(lemmas);
    const wanted = linesOf(text.normalize('NFC'));
    expect(await exported(variety, { approver: variety })).toEqual(wanted);

    const words = [...new Set(wanted.map((row) => row.split('\t')[1]))];
    const analysed = new Set();
    for (let start = 0; start < words.length; start += 20_000) {
      const { items } = await store.post('analyses', { words: words.slice(start, start + 20_000) }, { variety });
      for (const { word, analyses } of items) {
        for (const { lemma, tags } of analyses) analysed.add(`${lemma}\t${word}\t${tags}`);
      }
    }
    expect(wanted.filter((row) => !analysed.has(row)).slice(0, 10)).toEqual([]);
  });
});
