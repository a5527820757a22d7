import { covers, partOfSpeech, tagSet } from './tags.js';

it('takes tags as a set, and alternatives too', () => {
  expect(tagSet('N;GEN/DAT;SG')).toBe(tagSet('sg; DAT/GEN;N;SG;'));
  expect(tagSet('N;SG')).not.toBe(tagSet('N;PL'));
});

it.each([
  ['N;ACC;SG', true],
  ['SG;ACC/NOM;N', true],
  ['N;DAT;SG', false],
  ['N;SG', false],
  ['N;ACC;SG;DEF', false],
])('tells whether N;NOM/ACC;SG answers to %s', (tags, expected) => {
  expect(covers('N;NOM/ACC;SG', tags)).toBe(expected);
});

it('finds the part of speech wherever it stands', () => {
  expect(['PL;N', 'PST;V.PTCP', 'ADJ;V', 'PL'].map(partOfSpeech)).toEqual(['N', 'V', 'V', 'X']);
});
