import { bare, readingsOf, spelled } from './spelling.js';

it('lets cedillas meet commas in Romanian only', () => {
  expect(spelled('MEŞ', 'ron-000')).toBe('meș');
  expect(spelled('IŞIK', 'tur-000')).toBe('ışık');
});

it.each([
  ['Cărți', 'carti'],
  ['İş', 'is'],
  ['ħobż', 'hobz'],
  ['ΟΔΌΣ', 'οδοσ'],
  ['كِتَاب', 'كتاب'],
  ['किताब', 'किताब'],
  ['o’clock', "o'clock"],
])('indexes %s as %s', (text, key) => {
  expect(bare(text)).toBe(key);
});

it.each([
  ['că\u0301rți', 'ron-000', ['cắrți', 'cărți']],
  ['być', 'pol-000', ['być']],
  ['Kîrgîzstan', 'ron-000', ['kîrgîzstan', 'kârgâzstan']],
  ['neîncîntat', 'ron-000', ['neîncîntat', 'neîncântat']],
  ['sîntem', 'ron-000', ['sîntem', 'suntem']],
  ['a se urî', 'ron-000', ['a se urî', 'urî']],
  ['dîner', 'fra-000', ['dîner']],
])('reads %s literally first', (word, variety, readings) => {
  expect(readingsOf(word, variety)).toEqual(readings);
});
