import { wordsOfName } from './glosses.js';

it('keeps a concept findable by a name that is not plain words', () => {
  expect(wordsOfName('older brother of a woman (polite)', 'eng-000')).toEqual(['older brother of a woman']);
});
