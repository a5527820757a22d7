import { addText, setUpEnglish } from '../support/english.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });

const BORN = 'Albert Einstein was born in Ulm, Germany, on March 14, 1879.';
const WHERE_BORN = 'range of e is birth retrieve (e.birth_place) where e.author="Albert Einstein".';
const values = async (path, query) => (await store.all(path, query)).map(({ value }) => value);
let withEinstein;

beforeAll(async () => {
  await setUpEnglish(store, ['NOUN birth', 'VERB study', 'VERB die', 'VERB locate', 'PROPN Germany LOCATION']);
  ({ revision: withEinstein } = await addText(store, 'einstein', `${BORN} He studied at the Federal Polytechnic.`));
  await addText(store, 'planck', 'Max Karl Planck (1858–1947) was born in Kiel. He died in Göttingen.');
  await addText(store, 'schools', 'The Federal Polytechnic is located in Zurich.');
});

it('answers the paper’s question on the command line', async () => {
  expect(await store.json('text', 'ask', WHERE_BORN)).toMatchObject([
    { value: 'Ulm, Germany', sentence: BORN, text: 'einstein' },
  ]);
});

it('takes attributes as parameters, and a name in part', async () => {
  expect((await store.get('facts/birth', { author: 'Max Planck' })).items).toMatchObject([
    { values: { author: 'Max Karl Planck', birth_d: '1858', birth_pl: 'Kiel', birth_year: '1858' } },
  ]);
  expect(await values('facts/birth', { birth_place: 'ulm', retrieve: 'birth_year' })).toEqual(['1879']);
});

it('answers in pages, for one text, and as of a revision', async () => {
  expect(await values('facts/birth', { limit: 1 })).toEqual(['Albert Einstein', 'Max Karl Planck']);
  expect(await values('facts/birth', { text: 'planck' })).toEqual(['Max Karl Planck']);
  expect(await values('facts/birth', { asOf: withEinstein })).toEqual(['Albert Einstein']);
});

it('joins facts from two texts', async () => {
  const query = 'range of e is education range of l is location retrieve (l.pl) where e.attend_inst = l.inst_name';
  expect(await store.all('answers', { query })).toMatchObject([{ value: 'Zurich', text: 'schools' }]);
});

it('lists and answers a new relation without encoding anything again, and refuses a bad one', async () => {
  const declare = (file) =>
    store.request('POST', 'varieties/eng-000/statements', { file, query: { approver: 'deaths' } });
  const refused = await declare('relation death: name is person; when die; pl is plaec after in');
  expect(refused.body.detail).toContain('Did you mean place?');
  await declare('relation death: name is person; when die; pl is place after in');
  expect((await store.all('relations', { limit: 3 })).map(({ name }) => name)).toEqual(
    'birth death degree education emp_history location publication research_interest'.split(' '),
  );
  expect(await values('facts/death', { name: 'Planck' })).toEqual(['Göttingen']);
});

it.each([
  ['facts/brith', {}, 404, 'unknown-relation'],
  ['facts/birth', { autor: 'Planck' }, 422, 'unknown-attribute'],
  ['facts/birth', { text: 'bohr' }, 404, 'unknown-text'],
  ['answers', { query: 'retrieve (e.author)' }, 422, 'quel-syntax'],
])('refuses %s %j', async (path, query, status, code) => {
  expect(await store.request('GET', path, { query })).toMatchObject({ status, body: { code } });
});
