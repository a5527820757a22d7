import fc from 'fast-check';
import { anchorsOf, slipsBetween } from './slips.js';

it.each([
  ['собака', 'собака', 0],
  ['сабака', 'собака', 1],
  ['recieve', 'receive', 1],
  ['малако', 'молоко', 2],
  ['𐌰𐌱', '𐌰𐌱𐌲', 1],
  ['', 'dog', 3],
])('counts the slips between %s and %s', (typed, meant, slips) => {
  expect([slipsBetween(typed, meant), slipsBetween(meant, typed)]).toEqual([slips, slips]);
});

it('has an anchor for every word that is one slip away', () => {
  const letter = fc.constantFrom(...'abcdя𐌰');
  const anchored = (letters, place, other) => {
    const at = place % (letters.length + 1);
    const { beginning, ending, swapped } = anchorsOf(letters.join(''));
    return [
      letters.toSpliced(at, 0, other),
      letters.toSpliced(at, 1),
      letters.toSpliced(at, 1, other),
      letters.toSpliced(at, 2, ...letters.slice(at, at + 2).reverse()),
    ]
      .map((meant) => meant.join(''))
      .every((meant) => meant.startsWith(beginning) || meant.endsWith(ending) || meant === swapped);
  };
  fc.assert(fc.property(fc.array(letter, { minLength: 2, maxLength: 12 }), fc.nat(), letter, anchored), { seed: 1 });
});
