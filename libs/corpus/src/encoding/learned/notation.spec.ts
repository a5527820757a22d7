import { tidy, unstorableCharacter } from '#core';
import { readLessons, writeLessons } from './notation.js';

const learned = (text) => ({ kind: 'learned', name: 'block', text });

it('reads back any word from what the ledger would store', () => {
  const texts = [';', '%0020', 'a b', '=', '\0', '\u{e0001}', '\u00a0', 'a:1'];
  const lessons = {
    rules: [...texts, ''].map((value) => ({ condition: 'word', value, weights: [['NOUN', -7]] })),
    words: texts.map((text) => ({ text, wordClass: 'NOUN', lemma: text, form: 'pl' })),
  };
  const blocks = Object.values(writeLessons(lessons)).flat();
  expect(unstorableCharacter(blocks.join())).toBeUndefined();
  expect(readLessons(blocks.map(tidy).map(learned))).toEqual({ ...lessons, problems: [] });
});

it.each(['rules wrod=a NOUN:1', 'rules word=a NOUN:x', 'words mice NOUN', 'words a NOUN a dual', 'other'])(
  'refuses %s',
  (text) => expect(readLessons([learned(text)]).problems).toMatchObject([{ code: 'invalid-learned' }]),
);
