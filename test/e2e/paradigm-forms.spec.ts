import { GRAMMAR, lexeme } from '../../libs/paradigms/test/romanian-grammar.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });
const RON = ['--variety', 'ron'];
const INVARIABLE = {
  types: [{ code: 'I', description: 'Invariable', inflections: [{ key: 'base', description: 'The only form' }] }],
  models: [{ type: 'I', number: '1', exponent: "d'ar", forms: { base: "d'ar" } }],
};

const assert = (given, approver = 'dex') => store.post(`approvers/${approver}/lexemes`, given);
const define = (given, variety = 'ron') => store.post(`varieties/${variety}/grammar`, given);
const analyze = (word, query = {}) => store.all('analyses', { word, variety: 'ron', ...query });
const forms = async (text, query = {}) =>
  (await store.all('forms', { text, variety: 'ron', limit: 1, ...query })).map(({ form, match }) => `${form} ${match}`);
const paradigms = (text, query = {}) => store.all('paradigms', { text, variety: 'ron', limit: 1, ...query });
const cellsOf = ({ cells }) => cells.map(({ forms }) => forms.map(({ accented }) => accented).join('/'));
const changedIn = async (revision) => {
  const statement = `select case when added = $1 then '+' else '-' end || text as change from lexicon.forms
                     where $1 in (added, removed) order by text, added`;
  return (await store.sql(statement, [revision])).map(({ change }) => change);
};

beforeAll(async () => {
  for (const label of ['dex', 'notes']) await store.post('approvers', { label });
  for (const grammar of [GRAMMAR, INVARIABLE]) await define(grammar);
  await define(INVARIABLE, 'tur');
  for (const given of [
    lexeme("c'arte", 'F:117'),
    lexeme("p'arte", 'F:117', { comment: 'Check the plural' }),
    lexeme("mon'edă", 'F:1 F:46'),
    lexeme("m'asă", 'F:1', { description: 'mass' }),
    lexeme("m'asă", 'F:1', { description: 'table', overrides: [{ inflection: 'pl', forms: ["m'ese"] }] }),
    lexeme("c'al", 'M:12:W'),
    lexeme("plou'a", 'V:19:I'),
    lexeme("speri'a", 'VT:103'),
    ...["m'eș", "m'asa", "o\\'cl'ock", "Kîrgîzst'an", "c'ând"].map((form) => lexeme(form, 'I:1')),
    lexeme("b'eş", 'I:1', { variety: 'tur' }),
  ]) {
    await assert(given);
  }
  await assert({ variety: 'ron', form: "d'a", noAccent: true, models: [{ type: 'I', number: '1' }] }, 'notes');
  await assert(lexeme("l\\'''altru", 'T:1'), 'notes');
});

describe('a paradigm', () => {
  it('has a table for each model, and leaves the cells that are forbidden empty', async () => {
    const tables = async (text) => (await paradigms(text))[0].tables.map(cellsOf);
    expect(await tables('monedă')).toEqual([
      ["mon'edă", "mon'ede"],
      ["mon'edă", "mon'ezi"],
    ]);
    expect(await tables('cal')).toEqual([["c'al", "c'ai", "c'ailor", "c'alule"]]);
    expect(await tables('ploua')).toEqual([["plou'a", "plou'at", '', "pl'ouă", '']]);
    expect((await tables('speria'))[1]).toEqual(["speri'at", "speri'ată", "speri'ați", "speri'ate"]);
    expect(await tables("l'altru")).toEqual([]);
  });

  it('is shown for every homonym, with the descriptions of its cells', async () => {
    expect(await paradigms('masă')).toMatchObject([
      { description: 'mass', tables: [{ cells: [{}, { overridden: false, forms: [{ form: 'mase' }] }] }] },
      { description: 'table', tables: [{ cells: [{}, { overridden: true, forms: [{ form: 'mese' }] }] }] },
    ]);
    expect((await store.cli('paradigm', 'show', 'meș', ...RON)).stdout).toMatch(/model I 1\n +The only form +m'eș/);
  });
});

describe('analysis', () => {
  it('gives the lemma and inflection of a form, once however many models make it', async () => {
    expect(await store.json('paradigm', 'analyze', 'cărți', ...RON)).toMatchObject([
      { lemma: 'carte', tags: 'pl', form: 'cărți', accented: "c'ărți", approver: 'dex', match: 'exact' },
    ]);
    expect(await analyze('monedă')).toMatchObject([{ lemma: 'monedă', tags: 'sg' }]);
    expect(await analyze('speriate')).toMatchObject([{ lemma: 'speria', type: 'A', tags: 'f.pl' }]);
    expect(await analyze('masa')).toMatchObject([{ lemma: 'masa' }]);
  });

  it('takes a file, and answers each line in its order', async () => {
    const file = await store.file('words.txt', 'monedă\nmonezi\ncale\n\nParti\nmonezi\n"a\\b",{NULL}\n');
    const { items } = await store.json('paradigm', 'analyze', '--file', file, ...RON);
    expect(items.map(({ word, analyses }) => [word, ...analyses.map(({ lemma }) => lemma)])).toEqual([
      ['monedă', 'monedă'],
      ['monezi', 'monedă'],
      ['cale'],
      ['Parti', 'parte'],
      ['monezi', 'monedă'],
      ['"a\\b",{NULL}'],
    ]);
    const long = await store.file('long.txt', `${'x\n'.repeat(100_000)}cai`);
    expect((await store.cli('paradigm', 'analyze', '--file', long, ...RON)).stdout).toMatch(/^x\ncai\tcal\tpl$/m);
    expect((await store.cli('paradigm', 'analyze', ...RON)).status).toBe(2);
    await expect(analyze('a\u0000')).rejects.toMatchObject({ detail: expect.stringContaining('U+0000') });
  });
});

describe('a search of forms', () => {
  it.each([
    ['carti', {}, ['cărți diacritics']],
    ['carti', { diacritics: 'exact' }, []],
    ['cărti', {}, []],
    ['cărti', { diacritics: 'ignore' }, ['cărți diacritics']],
    ['CĂRȚI', {}, ['cărți spelling']],
    ['că\u0301rți', {}, ['cărți spelling']],
    ['masa', {}, ['masa exact', 'masă diacritics', 'masă diacritics']],
    ['meş', {}, ['meș spelling']],
    ['beş', { variety: 'tur' }, ['beş exact']],
    ['beș', { variety: 'tur' }, []],
    ["o'clock", {}, ["o'clock exact"]],
    ['Kîrgîzstan', {}, ['Kîrgîzstan exact']],
    ['cînd', {}, ['când spelling']],
    ['ți', { suffix: true }, ['speriați exact', 'cărți exact', 'părți exact']],
    ['rti', { suffix: true }, ['cărți diacritics', 'părți diacritics']],
    ['să', { suffix: true }, ['masă exact', 'masă exact']],
    ['%', { suffix: true }, []],
  ])('for %s with %j', async (text, query, found) => {
    expect(await forms(text, query)).toEqual(found);
  });
});

describe('the lexicon', () => {
  beforeAll(async () => {
    await store.import('atlas', [
      ['ron:carte', 'eng:book', 'eng:volume', 'fra:livre'],
      ['ron:parte', 'eng:part'],
      ['ron:părți', 'eng:regions'],
    ]);
    await store.import('bridge', [['fra:livre', 'deu:Buch']]);
  });

  it('finds a lemma from its form, after the expression that is spelt so', async () => {
    expect(await store.all('search', { text: 'părți', variety: 'ron', limit: 1 })).toMatchObject([
      { text: 'părți', match: 'exact' },
      { text: 'parte', match: 'lemma', id: expect.any(Number) },
    ]);
    expect(await store.all('search', { text: 'carte' })).toMatchObject([{ match: 'exact' }, { match: 'typo' }]);
    expect(await store.json('search', 'monezi')).toEqual([
      { id: null, text: 'monedă', variety: 'ron-000', match: 'lemma' },
    ]);
  });

  it('translates the lemma of a form that has no translation of its own, and says so', async () => {
    expect(await store.translate('ron:cărți', 'eng', { limit: 1 })).toMatchObject([
      { text: 'book', lemma: 'carte' },
      { text: 'volume', lemma: 'carte' },
    ]);
    expect(await store.translate('ron:cărți', 'deu', { distance: 2 })).toMatchObject([
      { text: 'Buch', lemma: 'carte' },
    ]);
    expect(await store.texts('ron:părți', 'eng', { limit: 1 })).toEqual(['regions']);
    expect((await store.cli('translate', 'cărți', '--from', 'ron')).stderr).toContain('as a form of "carte"');
  });
});

it('exports a word list, whole or of the flagged forms', async () => {
  const words = async (query) => (await store.get('word-list', { variety: 'ron', ...query })).split('\n');
  const all = await words({});
  expect(all.slice(0, 5)).toEqual(['Kîrgîzstan', 'cai', 'cailor', 'cal', 'calule']);
  expect(await words({ listed: true })).toEqual(all.filter((word) => word !== 'da'));
  expect((await store.cli('paradigm', 'word-list', ...RON, '--approver', 'notes')).stdout).toBe('da\n');
});

it('reports comments, inconsistent accents and temporary models', async () => {
  expect(await store.all('lexeme-report', { limit: 1 })).toMatchObject([
    { text: 'parte', comment: 'Check the plural', concerns: ['comment'] },
    { text: 'da', concerns: ['needless-accent'] },
    { text: "l'altru", concerns: ['missing-accent', 'temporary-model'] },
  ]);
  const { items } = await store.json('paradigm', 'report', '--concerns', 'temporary-model');
  expect(items).toMatchObject([{ text: "l'altru" }]);
  const inconsistent = await store.sql('select text from lexicon.lexemes where not consistent_accent order by text');
  expect(inconsistent).toEqual([{ text: 'da' }, { text: "l'altru" }]);
});

describe('a change', () => {
  const model = (number, changed) => {
    const known = GRAMMAR.models.find((each) => each.number === number);
    return { models: [{ ...known, forms: { ...known.forms, ...changed } }] };
  };

  it('of a model rewrites only the forms that differ, and the old ones stay readable', async () => {
    const { revision } = await define(model('46', { pl: "am'endzi" }));
    expect(await changedIn(revision)).toEqual(['+monedzi', '-monezi']);
    expect(await analyze('monezi')).toEqual([]);
    expect(await analyze('monezi', { asOf: revision - 1 })).toMatchObject([{ lemma: 'monedă' }]);
    expect(cellsOf((await paradigms('monedă', { asOf: revision - 1 }))[0].tables[1])).toContain("mon'ezi");
    expect(await changedIn((await store.post(`revisions/${revision}/revert`)).revision)).toEqual([
      '-monedzi',
      '+monezi',
    ]);
  });

  it('reaches a verb through its dependent type and its participle’s model', async () => {
    expect(await changedIn((await define(model('103', { '1pl': "apropi'ăm" }))).revision)).toEqual([
      '-speriem',
      '+speriăm',
    ]);
    expect(await changedIn((await define(model('2', { 'f.pl': "cur'atele" }))).revision)).toEqual([
      '-speriate',
      '+speriatele',
    ]);
    const { revision } = await define({ types: [{ code: 'VT', canonical: 'V' }] });
    expect(await changedIn(revision)).toEqual(['-speriat', '-speriatele', '-speriată', '-speriați']);
  });

  it('of a constraint map reaches the lexemes that it restricts', async () => {
    const masculine = GRAMMAR.types.find(({ code }) => code === 'M');
    const constraints = [{ restriction: 'W', inflection: 'voc', variant: 0 }];
    expect(await changedIn((await define({ types: [{ ...masculine, constraints }] })).revision)).toEqual([
      '+cale',
      '-calule',
    ]);
  });

  it('of a lexeme touches its forms alone', async () => {
    const { lexeme: id } = await assert(lexeme("gr'upă", 'F:1'), 'notes');
    expect(await changedIn((await store.patch(`lexemes/${id}`, { comment: 'Rare' })).revision)).toEqual([]);
    expect(await changedIn((await store.send('DELETE', `lexemes/${id}`)).revision)).toEqual(['-grupe', '-grupă']);
  });

  it('leaves the rows that a rebuild makes', async () => {
    const { forms: before } = await store.rows();
    await store.json('rebuild');
    expect((await store.rows()).forms).toEqual(before);
  });

  it('leaves the rows that are derived again for one approver', async () => {
    const { forms: before } = await store.rows();
    await store.sql(`update read_model.forms set text = 'spoilt' where approver = 'dex'`);
    await store.json('rebuild', '--approver', 'dex');
    expect((await store.rows()).forms).toEqual(before);
  });
});
