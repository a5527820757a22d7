import { word } from '../support/client.js';
import { useStore } from '../support/store.js';

// The examples of "PanLex 2.8: The Database Design" (Jonathan Pool, 2012).

const store = useStore('PostgreSQL', { shared: true });
beforeAll(() => store.json('approver', 'add', 'paper'));

it('tells ten varieties of Mandarin apart by their numbers', async () => {
  const labels = [
    '简体字',
    '繁體中文',
    '官話',
    'pīnyīn',
    'Muping',
    "Xi'an",
    'Chengdu',
    'Yangzhou',
    'Nanjing',
    'Ürümqi',
  ];
  for (const label of labels) await store.post('varieties', { uid: 'cmn', label });
  expect(await store.json('variety', 'list')).toMatchObject(
    labels.map((label, n) => ({ uid: `cmn-00${n}`, label, permitsSynonymy: true, permitsAmbiguity: true })),
  );
  expect(await store.json('variety', 'show', 'Muping')).toMatchObject({ uid: 'cmn-004', editors: ['owner'] });
  expect(await store.cli('variety', 'add', 'cmn-004', '--json')).toMatchObject({
    status: 1,
    json: { code: 'variety-exists' },
  });

  await store.json('meaning', 'add', '--approver', 'paper', 'cmn-000:熊', 'cmn-001:熊', 'pīnyīn:xióng');
  expect(await store.texts('cmn-001:熊', 'cmn-003')).toEqual(['xióng']);
});

it('has one expression "bear" in English, whatever its meanings and approvers', async () => {
  await store.json('meaning', 'add', '--approver', 'paper', 'eng:bear', 'fra:ours', '--word-class', 'noun');
  await store.import('verbs', [['eng:bear', 'fra:porter']]);
  expect(await store.json('meaning', 'list', 'bear', '--variety', 'English')).toHaveLength(2);
  expect(await store.sql(`select variety from read_model.expressions where text = 'bear'`)).toEqual([
    { variety: 'eng-000' },
  ]);
});

it('has an expression "mata" for each variety that uses it', async () => {
  await store.import('eyes', [['ind:mata', 'mri:mata', 'smo:mata']]);
  expect(await store.sql(`select id from read_model.expressions where text = 'mata'`)).toHaveLength(3);
});

it('gives "couronne" an expression and a definition, of which only the first is a translation', async () => {
  const wreath = 'a wreath of flowers traditionally worn by a bride';
  const added = ['frc:couronne', 'eng:crown', '--definition', `eng:${wreath}`];
  const { meanings } = await store.json('meaning', 'add', '--approver', 'paper', ...added);
  expect(await store.json('meaning', 'show', meanings[0])).toMatchObject({ definitions: [{ text: wreath }] });
  expect(await store.texts('frc:couronne', 'eng')).toEqual(['crown']);
});

it('marks "pig" as vulgar only where it is a police officer', async () => {
  const animal = await store.add('paper', ['eng:pig', 'eng:swine']);
  const officer = await store.add('paper', ['eng:pig', 'eng:police officer']);
  await store.json('assert', officer, 'metadatum', 'eng:pig', 'prag', 'vulg.');
  expect((await store.get(`meanings/${officer}`)).denotations).toMatchObject([
    { text: 'pig', metadata: [{ variable: 'prag', value: 'vulg.' }] },
    { text: 'police officer', metadata: [] },
  ]);
  expect((await store.get(`meanings/${animal}`)).denotations[0]).toMatchObject({ text: 'pig', metadata: [] });
});

it('describes a domain by an expression', async () => {
  const id = await store.add('paper', {
    denotations: ['bel:злучнік', 'rus:союз'].map(word),
    domains: [word('bel:лінгв.')],
  });
  expect((await store.cli('meaning', 'show', id)).stdout).toContain('bel-000  domain: лінгв.');
  expect(await store.sql(`select degraded from read_model.expressions where text = 'лінгв.'`)).toEqual([
    { degraded: 'лінгв' },
  ]);
});

it('draws language codes, word classes and licences from lists', async () => {
  const types = await Promise.all(['ron', 'zho', 'art', 'gmw', 'qaa'].map((code) => store.get(`languages/${code}`)));
  expect(types.map(({ type }) => type)).toEqual(['i', 'm', 'c', 'f', 'o']);
  expect((await store.get('word-classes')).items).toHaveLength(15);
  expect((await store.get('licenses')).items).toContainEqual({ code: 'nr', name: 'public domain' });

  expect((await store.cli('variety', 'add', 'zzy-000', '--json')).json.code).toBe('unknown-language');
  await store.json('language', 'add', 'zzy', 'A newly described language');
  expect(await store.json('variety', 'add', 'zzy-000')).toMatchObject({ uid: 'zzy-000' });
});

it('keeps an approver’s whole record', async () => {
  const record = {
    ...{ title: 'A Dictionary', author: 'A committee', publisher: 'A press', year: 1990, url: 'https://example.org/d' },
    ...{ isbn: '0-00-000000-0', quality: 8, group: 12, note: 'Scanned', license: 'cc' },
  };
  const options = Object.entries(record).flatMap(([field, value]) => [`--${field}`, value]);
  await store.json('approver', 'add', 'full', ...options, '--rights-claim', 'CC BY', '--varieties', 'Swahili,en');
  await store.json('approver', 'change', 'full', '--rights-holder', 'The press', '--note', '');
  expect(await store.json('approver', 'show', 'full')).toMatchObject({
    ...record,
    ...{
      note: null,
      rightsClaim: 'CC BY',
      rightsHolder: 'The press',
      varieties: ['eng-000', 'swh-000'],
      editors: ['owner'],
    },
  });
});
