import { characterClass, mergeRanges, parseCharacterSet } from './characters.js';
import { exemplarsOfLanguage, exemplarsOfLocale } from './exemplars.js';

const spelled = (ranges) =>
  mergeRanges(ranges).flatMap(({ first, last }) =>
    Array.from({ length: last - first + 1 }, (_, n) => String.fromCodePoint(first + n)),
  );
const holds = (ranges, character) => new RegExp(`[${characterClass(ranges)}]`, 'u').test(character);

it.each([
  ['[a-d ă]', 'abcdă'],
  ['{ch} c', 'ch'],
  ['a - c', '-ac'],
  ['a\\-c', '-ac'],
  ['ab-', '-ab'],
  ['U+0020 \\u0061-\\u0063', ' abc'],
  ['U+1F415 \\U0001F416 𐐨', '𐐨🐕🐖'],
  ['', ''],
])('reads the set %s', (set, characters) => {
  expect(spelled(parseCharacterSet(set)).join('')).toBe(characters);
});

it('takes primary and auxiliary exemplars from CLDR', () => {
  const romanian = exemplarsOfLanguage('ron');
  expect(romanian).toContainEqual({ first: 0x219, last: 0x219, locale: 'ro', category: 'pri' });
  expect(romanian).toContainEqual({ first: 0x15f, last: 0x15f, locale: 'ro', category: 'aux' });
  expect(holds(romanian, 'ж')).toBe(false);
});

it('takes every script of a language, or one locale alone', () => {
  expect(['ж', 'ž'].map((letter) => holds(exemplarsOfLanguage('srp'), letter))).toEqual([true, true]);
  expect(['ж', 'ž'].map((letter) => holds(exemplarsOfLocale('sr_latn'), letter))).toEqual([false, true]);
  expect(exemplarsOfLanguage('bpa')).toEqual([]);
  expect(() => exemplarsOfLocale('../../package')).toThrow('CLDR has no locale');
});
