import { readFileSync } from 'node:fs';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });
const GRAMMAR = readFileSync('examples/grammar.odl', 'utf8');

it('keeps a script', async () => {
  await store.import('atlas', [['mlt:kelb']]);
  await store.send('PUT', 'varieties/mlt/odl', { body: { source: GRAMMAR } });
  expect(await store.get('varieties/mlt/odl')).toMatchObject({ source: GRAMMAR });
  expect(await store.get('varieties/mlt/odl/expansion', { features: 'NNP' })).toMatchObject({ label: 'NNP' });
});
