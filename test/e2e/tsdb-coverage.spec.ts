import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { GRAMMAR, lexeme } from '../../libs/paradigms/test/romanian-grammar.js';
import { itWithSharedData } from '../support/shared-data.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });
const RELATIONS = 'item:\n  i-id :integer :key\n  i-input :string\n  i-wf :integer\n';

const importFolder = (folder, name) => store.json('tsdb', 'import', folder, '--name', name, '--approver', 'suites');
const coverage = (name, query) => store.get(`profiles/${name}/coverage`, query);
const wordsOf = ({ items }) => items.map(({ word }) => word);

async function importItems(name, rows) {
  await mkdir(join(store.folder.path, name), { recursive: true });
  await store.file(`${name}/relations`, RELATIONS);
  await store.file(`${name}/item`, rows.map((row) => `${row}\n`).join(''));
  return (await importFolder(name, name)).revision;
}

let imported;
beforeAll(async () => {
  for (const label of ['suites', 'dex']) await store.post('approvers', { label });
  await store.post('varieties/ron/grammar', GRAMMAR);
  imported = await importItems('cai', [
    '1@Caii? Nu: 2 cai și o carte.\r@1',
    '2@De fapt, caii nu vor ca\u0306rți.@1',
    '3@Fapt caii caii de.@0',
    '4@Cal de mare!@1',
    '5@@1',
  ]);
  await store.import('notes', [['ron:nu'], ['ron:și'], ['ron:o'], ['ron:de fapt'], ['ron:cal de mare'], ['eng:vor']]);
  for (const given of [lexeme("c'arte", 'F:117'), lexeme("c'al", 'M:12')])
    await store.post('approvers/dex/lexemes', given);
});

it('lists what neither expressions nor paradigms know, by frequency', async () => {
  const example = { id: '1', input: 'Caii? Nu: 2 cai și o carte.' };
  expect(await coverage('cai', { variety: 'Romanian' })).toMatchObject({
    variety: 'ron-000',
    itemCoverage: { total: 4, covered: 1, share: 0.25 },
    tokenCoverage: { total: 19, covered: 12 },
    unknownWords: 4,
    unread: 1,
    items: [{ word: 'caii', occurrences: 4, items: 3, example }, { word: 'de' }, { word: 'Fapt' }, { word: 'vor' }],
  });
});

it('narrows to grammatical items, or to one approver', async () => {
  const wanted = { variety: 'ron', grammatical: true };
  expect(wordsOf(await coverage('cai', wanted))).toEqual(['caii', 'vor']);
  expect(wordsOf(await coverage('cai', { ...wanted, approver: 'notes' })).join(' ')).toBe('caii cai carte cărți vor');
  expect(wordsOf(await coverage('cai', { ...wanted, approver: 'dex' })).join(' ')).toBe(
    'caii de nu fapt mare o vor și',
  );
});

it('takes the profile and the lexicon each at any revision, and keeps them from page to page', async () => {
  const first = await coverage('cai', { variety: 'ron', limit: 2 });
  const meaning = await store.add('notes', ['ron:caii']);
  const added = await store.revision();
  await store.send('DELETE', `meanings/${meaning}`);
  const covered = async (query) => (await coverage('cai', { variety: 'ron', ...query })).tokenCoverage.covered;
  expect(await covered({ asOf: imported })).toBe(0);
  expect(await covered({ lexiconAsOf: 0, approver: 'notes' })).toBe(0);
  expect(await covered({ asOf: imported, lexiconAsOf: added })).toBe(16);
  expect(await covered({})).toBe(12);

  await importItems('cai', ['1@O carte.@1']);
  expect(await covered({})).toBe(2);
  const second = await coverage('cai', { variety: 'ron', after: first.next });
  expect([wordsOf(second), second.next]).toEqual([['Fapt', 'vor'], null]);
});

it('answers on the command line, and says so when there are no items', async () => {
  const { stdout, stderr } = await store.cli('tsdb', 'coverage', 'cai', '--variety=ro', '--lexicon-as-of=0', '-n1');
  expect(stdout).toContain('Covered: 0 of ');
  expect(stderr).toContain('There is more.');
  await importItems('empty', []);
  expect((await store.cli('tsdb', 'coverage', 'empty', '--variety=ro')).stdout).toBe('empty has no items to cover.\n');
});

it.each([
  ['nothing', {}, 'unknown-profile'],
  ['cai', { asOf: 1 }, 'unknown-profile'],
  ['cai', { variety: 'Rumanianish' }, 'unknown-variety'],
  ['cai', { approver: 'nobody' }, 'unknown-approver'],
  ['cai', { after: 'x' }, 'invalid-page'],
])('refuses %s with %j', async (name, query, code) => {
  await expect(coverage(name, { variety: 'ron', ...query })).rejects.toMatchObject({ code });
});

it('refuses items past the limit', async () => {
  await importItems(
    'long',
    Array.from({ length: 251 }, (_, id) => `${id}@${'cai '.repeat(5000)}@1`),
  );
  await expect(coverage('long', { variety: 'ron' })).rejects.toMatchObject({ code: 'profile-too-large' });
});

itWithSharedData('reads a Japanese test suite by its own words', 'tsdb/jacy-gold-mrs', async (folder) => {
  await importFolder(folder, 'jacy');
  const before = await coverage('jacy', { variety: 'jpn' });
  expect(before.itemCoverage).toMatchObject({ total: 135, covered: 0 });
  expect(wordsOf(before).slice(0, 2).sort()).toEqual(['が', 'た']);
  await store.import('kotoba', [['jpn:雨'], ['jpn:が'], ['jpn:降った']]);
  const after = await coverage('jacy', { variety: 'jpn', limit: 1000 });
  expect(after.itemCoverage.covered).toBeGreaterThan(0);
  expect(wordsOf(after)).not.toContain('が');
});

itWithSharedData('covers a suite once its unknown words are added', 'tsdb/irregular-indra-ntumc450', async (folder) => {
  await importFolder(folder, 'ntumc');
  const { items, unknownWords } = await store.json('tsdb', 'coverage', 'ntumc', '--variety', 'ind', '--all');
  expect(items).toHaveLength(unknownWords);
  expect(unknownWords).toBeGreaterThan(1000);
  await store.import(
    'kamus',
    items.map(({ word }) => [`ind:${word.toLowerCase()}`]),
  );
  expect(await coverage('ntumc', { variety: 'ind' })).toMatchObject({ items: [], itemCoverage: { covered: 450 } });
});
