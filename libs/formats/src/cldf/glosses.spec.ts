import { plainWordsOf, wordsOfName } from './glosses.js';

it.each([
  ['hare,rabbit', ['hare', 'rabbit']],
  ['shout (at dogs, cats; loudly); call out', ['shout', 'call out']],
  ['10,000', ['10,000']],
  ['[question marker]; whether', ['whether']],
  ['light a fire ; light.fire', ['light a fire']],
  ['kind of tree', []],
  ['a tree that grows by rivers, tall', []],
])('finds the plain words of %j', (gloss, words) => {
  expect(plainWordsOf(gloss)).toEqual(words);
});

it('keeps a concept findable by a name that is not plain words', () => {
  expect(wordsOfName('older brother of a woman (polite)', 'eng-000')).toEqual(['older brother of a woman']);
});
