import { byLetters, byPlaces, follow } from './changes.js';

it.each([
  ['stop', 'stopped', 'rob', 'robbed'],
  ['sulat', 'sumulat', 'basa', 'bumasa'],
  ['city', 'cities', 'cat', undefined],
])('carries %s → %s over to %s by places', (lemma, form, word, expected) => {
  expect(follow(byPlaces(lemma, form), word)).toBe(expected);
});

it('finds a letter at any distance from the end', () => {
  expect(follow(byLetters('Hand', 'Hände'), 'Nacht')).toBe('Nächte');
});
