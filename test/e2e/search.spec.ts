import pg from 'pg';
import { word } from '../support/client.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });

const WORDS = {
  eng: [
    'cat',
    'Cat',
    'cats',
    'catalogue',
    'cut',
    'act',
    'CT',
    'bobcat',
    'hot dog',
    'How are you?',
    '100%',
    '1000',
    'a_b',
    'axb',
    'a\\b',
  ],
  ron: ['cărți', 'carte', 'cât'],
  rus: ['собака', 'молоко', 'кот'],
  cmn: ['狗', '狗肉', '小狗', '图书馆'],
  kor: ['한국', '한국어'],
  hin: ['पानी', 'प्रिय'],
  art: ['🐕', '🐕‍🦺', '🐈', '❤', '%', '?!'],
  slv: ['žaba', 'cvet', 'šola', 'čaj', 'Zora', 'dan', 'sova'],
  swe: ['öl', 'ål', 'zon', 'ägg', 'apa'],
};
const DEFINITIONS = [
  'eng:a large town where many people live',
  'eng:one of two cities',
  'eng:a city',
  'eng:a citizen',
  'rus:Домашние животные, которые лают',
  'ron:Mulțime de cărți',
  'cmn:一种家养的动物',
  'jpn:人に飼われる動物',
  'tha:สัตว์เลี้ยงในบ้าน',
];

beforeAll(async () => {
  await store.import(
    'words',
    Object.entries(WORDS).flatMap(([code, texts]) => texts.map((text) => [`${code}:${text}`])),
  );
  await store.import(
    'glosses',
    DEFINITIONS.map((text) => ({ denotations: [word('deu:Ding')], definitions: [word(text)] })),
  );
});

const texts = async (path, query) => (await store.all(path, query)).map(({ text }) => text);
const found = async (text, variety = undefined, query = {}) =>
  (await store.all('search', { text, variety, ...query })).map(({ match, text }) => `${match} ${text}`);

describe('search', () => {
  it('ranks the kinds of match, and lists each expression once at any page size', async () => {
    const ranked = [
      'exact cat',
      'degraded Cat',
      'degraded cât',
      'prefix catalogue',
      'prefix cats',
      'typo act',
      'typo čaj',
      'typo CT',
      'typo cut',
    ];
    for (const limit of [1, 2, 100]) expect(await found('cat', undefined, { limit })).toEqual(ranked);
    expect(await found('cat', 'Romanian')).toEqual(['degraded cât']);
  });

  it.each([
    ['carti', 'ron', ['degraded cărți', 'typo carte']],
    ['сабака', 'rus', ['typo собака']],
    ['малако', undefined, ['typo молоко']],
    ['кто', undefined, ['typo кот']],
    ['狗', undefined, ['exact 狗', 'prefix 狗肉']],
    ['图书官', undefined, ['typo 图书馆']],
    ['한', undefined, ['prefix 한국', 'prefix 한국어']],
    ['पान', undefined, ['prefix पानी']],
    ['प्र', undefined, ['prefix प्रिय']],
    ['🐕', undefined, ['exact 🐕', 'prefix 🐕‍🦺']],
    ['❤️', undefined, ['prefix ❤']],
    ['%', undefined, ['exact %']],
    ['_', undefined, []],
    ['?!', undefined, ['exact ?!']],
    ['how are you?', undefined, ['degraded How are you?']],
    ['c?t', 'eng', ['wildcard Cat', 'wildcard cat', 'wildcard cut']],
    ['*bcat', undefined, ['wildcard bobcat']],
    ['*arti', undefined, ['wildcard cărți']],
    ['*狗*', undefined, ['wildcard 小狗', 'wildcard 狗', 'wildcard 狗肉']],
    ['한?', undefined, ['wildcard 한국']],
    ['पान*', undefined, ['wildcard पानी']],
    ['HOT d*', undefined, ['wildcard hot dog']],
    ['100%*', undefined, ['wildcard 100%']],
    ['*_*', undefined, ['wildcard a_b']],
    ['*\\*', undefined, ['wildcard a\\b']],
  ])('finds %s', async (text, variety, expected) => expect(await found(text, variety)).toEqual(expected));

  it('takes an expression whose degraded text is longer than an index entry', async () => {
    const text = Array.from({ length: 500 }, (_, n) => String.fromCodePoint(0xb000 + ((n * n * 31) % 9973))).join('');
    await store.import('long', [[`kor:${text}`]]);
    expect(await found(text)).toEqual([`exact ${text}`]);
  });

  it('refuses a search that runs out of time', async () => {
    const blocker = new pg.Client(store.environment.DATABASE_URL);
    await blocker.connect();
    await blocker.query('begin; lock read_model.expressions');
    const { status, body } = await store
      .request('GET', 'search', { query: { text: '*a*' } })
      .finally(() => blocker.end());
    expect([status, body.code]).toEqual([422, 'search-too-costly']);
  });

  it('refuses a page key of another list', async () => {
    const { next } = await store.get('varieties/slv/expressions', { limit: 1 });
    await expect(found('cat', undefined, { after: next })).rejects.toMatchObject({ code: 'invalid-page' });
  });
});

describe('definitions', () => {
  it.each([
    ['city', ['a city', 'one of two cities']],
    ['cities', ['one of two cities', 'a city']],
    ['living TOWNS', ['a large town where many people live']],
    ['town city', []],
    ['of', ['one of two cities']],
    ['домашнее животное', ['Домашние животные, которые лают']],
    ['carti', ['Mulțime de cărți']],
    ['家养', ['一种家养的动物']],
    ['物', ['一种家养的动物', '人に飼われる動物']],
    ['飼われる', ['人に飼われる動物']],
    ['เลี้ยง', ['สัตว์เลี้ยงในบ้าน']],
    ["city':* & !(", ['a city', 'one of two cities']],
  ])('finds %s', async (text, expected) => expect(await texts('definitions', { text, limit: 1 })).toEqual(expected));

  it('keeps to a variety, and tells what is defined', async () => {
    expect(await store.all('definitions', { text: '物', variety: 'jpn' })).toMatchObject([
      { match: 'words', approver: 'glosses', expressions: [word('deu:Ding')] },
    ]);
    await expect(store.get('definitions', { text: '…' })).rejects.toMatchObject({ status: 400 });
  });
});

describe('browsing', () => {
  it('follows each language’s alphabet, from any word', async () => {
    const slovene = ['cvet', 'čaj', 'dan', 'sova', 'šola', 'Zora', 'žaba'];
    expect(await texts('varieties/slv/expressions', { limit: 2 })).toEqual(slovene);
    expect(await texts('varieties/slv/expressions', { from: 'š', limit: 2 })).toEqual(slovene.slice(4));
    expect(await texts('varieties/sv/expressions')).toEqual(['apa', 'zon', 'ål', 'ägg', 'öl']);
    expect(await store.get('varieties/art/expressions')).toMatchObject({ alphabet: 'und' });
  });
});

describe('an expression’s page', () => {
  it('gives its meanings with what each approver says of it', async () => {
    const said = { wordClasses: ['noun'], metadata: [{ variable: 'gender', value: 'm' }] };
    const denotations = [
      { ...word('mlt:kelb'), ...said },
      { ...word('fra:aboyer'), wordClasses: ['verb'] },
    ];
    await store.import('maltese', [{ identifier: 'k1', denotations, definitions: [word('eng:it barks')] }]);
    await store.import('notes', [['mlt:kelb', 'fra:chien', 'mlt:ġeru']]);
    const page = await store.get('expression', { text: 'kelb', variety: 'mlt', limit: 1 });
    expect(page).toMatchObject({
      degraded: 'kelb',
      approvers: ['maltese', 'notes'],
      items: [{ approver: 'maltese', identifier: 'k1', definitions: [word('eng:it barks')], ...said }],
    });
    expect(await store.get(`expressions/${page.id}`, { after: page.next })).toMatchObject({
      items: [{ approver: 'notes', denotations: 3, others: [word('mlt:ġeru'), word('fra:chien')] }],
      next: null,
    });
  });

  it('shows a few of a huge meaning, whose variety gets an index for its alphabet', async () => {
    await store.import('huge', [Array.from({ length: 10_000 }, (_, n) => `dan:${'åz'[n % 2]}${n}`)]);
    const [sense] = await store.all('expression', { text: 'z1', variety: 'dan' });
    expect([sense.denotations, sense.others.length]).toEqual([10_000, 20]);
    expect(await store.sql(`select indexdef from pg_indexes where indexname like 'alphabet%'`)).toEqual([
      { indexdef: expect.stringMatching(/da-x-icu.*dan-000/) },
    ]);
    const { items } = await store.get('varieties/dan/expressions', { from: 'z9999', limit: 2 });
    expect(items).toMatchObject([{ text: 'z9999' }, { text: 'å0' }]);
  });
});

it('sees an expression only while it is asserted, before and after a rebuild', async () => {
  const { revision } = await store.import('brief', [
    { denotations: [word('fin:koira')], definitions: [word('fin:haukkuu')] },
  ]);
  await store.post(`revisions/${revision}/revert`);
  const seen = async (asOf) => [
    ...(await texts('search', { text: 'koir', asOf })),
    ...(await texts('definitions', { text: 'haukkuu', asOf })),
    ...(await texts('varieties/fin/expressions', { asOf })),
    (await store.request('GET', 'expression', { query: { text: 'koira', variety: 'fin', asOf } })).status,
  ];
  const history = () => Promise.all([revision - 1, revision, undefined].map(seen));
  const expected = [[404], ['koira', 'haukkuu', 'koira', 200], [404]];
  expect(await history()).toEqual(expected);
  await store.json('rebuild');
  await store.json('rebuild', '--approver', 'brief');
  expect(await history()).toEqual(expected);
});

it('has a command for each', async () => {
  expect(await store.json('search', 'carti', '--variety', 'ro', '-n', '1')).toMatchObject([word('ron:cărți')]);
  expect((await store.cli('definitions', 'large', 'town')).stdout).toContain('Ding (deu-000)');
  expect((await store.cli('browse', 'Swedish', '--from', 'z', '-n', '3')).stdout).toBe('zon\nål\nägg\n');
  expect((await store.cli('expression', 'Ding', '--variety', 'de')).stdout).toContain('a citizen (eng-000)');
  expect((await store.cli('expression', 'Ding')).status).toBe(2);
});
