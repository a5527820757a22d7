import { localeOf, standardCodeOf, standardLanguageCodes, usualMemberOf } from './codes.js';

describe('standardLanguageCodes', () => {
  it.each([
    ['ron', 'i', 'Romanian'],
    ['tok', 'i', 'Toki Pona'],
    ['zho', 'm', 'Chinese'],
    ['art', 'c', 'Artificial languages'],
    ['gmw', 'f', 'West Germanic languages'],
    ['und', 'o', 'Undetermined'],
    ['qaa', 'o', 'Private use'],
    ['qtz', 'o', 'Private use'],
  ])('has %s, of type %s', (code, type, name) => {
    expect(standardLanguageCodes().get(code)).toEqual({ code, type, name });
  });

  it('has only three-letter codes, and one for each language', () => {
    expect([...standardLanguageCodes().keys()].filter((code) => !/^[a-z]{3}$/.test(code))).toEqual([]);
    expect(['rum', 'ger', 'chi'].filter((code) => standardLanguageCodes().has(code))).toEqual([]);
  });

  it('ends private use at qtz', () => {
    expect(standardLanguageCodes().get('qua')).toMatchObject({ type: 'i', name: 'Quapaw' });
  });
});

it('reads the codes of every part of ISO 639', () => {
  expect(['ron', 'rum', 'ro', 'mo', 'xx'].map(standardCodeOf)).toEqual(['ron', 'ron', 'ron', 'ron', undefined]);
});

it('gives a macrolanguage a usual member only where it has exactly one', () => {
  expect(['zho', 'nor', 'aka', 'hbs', 'ron'].map(usualMemberOf)).toEqual([
    'cmn',
    'nob',
    undefined,
    undefined,
    undefined,
  ]);
});

it.each(Object.entries({ ron: 'ro', cmn: 'zh', zho: 'zh', arb: 'ar', nob: 'nb', yue: 'yue', zzz: undefined }))(
  'gives %s the locale %s',
  (code, locale) => expect(localeOf(code)).toBe(locale),
);
