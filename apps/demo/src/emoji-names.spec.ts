import { tidy, unstorableCharacter } from '#core';
import { emojiNames } from './emoji-names.js';

const meanings = [...emojiNames()];
const denotations = meanings.flatMap((meaning) => meaning.denotations);

it('names the dog in each language, under the variety that PanLex uses', () => {
  expect(meanings.find(({ identifier }) => identifier === 'U+1F415').denotations).toEqual(
    expect.arrayContaining([
      { variety: 'eng-000', text: 'dog' },
      { variety: 'ron-000', text: 'câine' },
      { variety: 'mlt-000', text: 'kelb' },
      { variety: 'swh-000', text: 'mbwa' },
      { variety: 'arb-000', text: 'كلب' },
      { variety: 'cmn-000', text: '狗' },
    ]),
  );
  expect(new Set(denotations.map(({ variety }) => variety)).size).toBe(40);
});

it('identifies a sequence by all of its code points', () => {
  const serviceDog = meanings.find(({ identifier }) => identifier === 'U+1F415 U+200D U+1F9BA');
  expect(serviceDog.denotations).toContainEqual({ variety: 'eng-000', text: 'service dog' });
});

it('gives only real names that can be stored', () => {
  const unfit = ({ text }) =>
    !/\p{L}|\d/u.test(text) || /^E\d\d/.test(text) || text !== tidy(text) || unstorableCharacter(text);
  expect(denotations.filter(unfit)).toEqual([]);
});
