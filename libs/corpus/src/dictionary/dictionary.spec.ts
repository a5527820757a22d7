import { englishStatements } from '../english.js';
import { readStatements } from '../statements.js';
import { compileDictionary, denotationOf, descrOf, FORMS, idOf, shippedWords, wordsOf } from './index.js';

const word = (text, wordClass, more = {}) => ({ text, wordClass, features: [], frequency: 0, ...more });
const compiled = (words, rules = '') => compileDictionary(words, readStatements(rules).statements);
const shown = (readings) => readings.map(({ lemma, wordClass, form }) => `${lemma} ${wordClass} ${form}`);

describe('codes', () => {
  it('follow the paper’s formula, and refuse what does not fit', () => {
    expect([idOf(12636), idOf(12636, 2, 3), descrOf(151, 46)]).toEqual([126360000, 126360203, 15146]);
    expect(idOf(214_747, 99, 99)).toBeLessThan(2 ** 31);
    expect(descrOf(326, 99)).toBeLessThan(2 ** 15);
    for (const code of [() => idOf(214_748), () => idOf(1, 100), () => descrOf(327), () => descrOf(1, -1)])
      expect(code).toThrow(/has room for/);
  });

  it('name one form each', () => {
    expect(new Set(FORMS.map(({ code }) => code)).size).toBe(FORMS.length);
  });
});

describe('words', () => {
  it('survive the trip through a denotation', async () => {
    const words = [...(await shippedWords()), word('inch', 'NOUN', { frequency: 2.5, provisional: true })];
    expect(words.flatMap((each) => wordsOf(denotationOf(each, 'eng-000')))).toEqual(words);
  });

  it('are corrected by an editor’s, in just what that states', () => {
    const rules = 'feature TIME: 1\nfeature MEASURE: 2';
    const source = [
      word('second', 'NOUN', { features: ['MEASURE'], frequency: 90, provisional: true }),
      word('second', 'ADJ', { frequency: 10 }),
    ];
    const after = (more) => compiled([...source, word('second', 'NOUN', more)], rules).dictionary.readingsOf('second');
    expect(after({ features: ['time'] })[0]).toMatchObject({ wordClass: 'NOUN', features: ['TIME'], share: 0.9 });
    expect(after({ frequency: 2.5 })[1]).toMatchObject({ wordClass: 'NOUN', features: ['MEASURE'], share: 0.2 });
  });

  it('give the same readings in any order', async () => {
    const [words, statements] = [await shippedWords(), await englishStatements()];
    const [one, other] = [
      compileDictionary(words, statements),
      compileDictionary(words.toReversed(), statements.toReversed()),
    ];
    for (const { text } of words) expect(other.dictionary.readingsOf(text)).toEqual(one.dictionary.readingsOf(text));
  });

  it('need neither classes nor rules', () => {
    const { dictionary } = compiled([word('câine', 'X'), word('câinii', 'X', { lemma: 'câine', form: 'N;PL;DEF' })]);
    expect(dictionary.readingsOf('Câinii')).toMatchObject([
      { lemma: 'câine', root: 'câine', formCode: 0, known: true },
    ]);
    expect(dictionary.readingsOf('vulpe')).toMatchObject([{ wordClass: 'X', known: false }]);
    expect(['12', '?'].flatMap((text) => shown(dictionary.readingsOf(text)))).toEqual(['12 NUM base', '? PUNCT base']);
  });
});

it.each([
  ['feature A: 100', /code from 1 to 99/],
  ['feature A: 1\nfeature B: 1', /A has the code 1 too/],
  ['feature A: 1; under B\nfeature B: 2; under A', /under itself/],
  ['feature TIME: 1\nfeature PAST: 2; under TIM', /Did you mean TIME/],
  ['ending ion: 1; makes NOUM', /Did you mean NOUN/],
  ['prefix un: 1; before ADJ', /must begin with one of/],
  ['inflection plural: NOUN past 0.2; - > -s', /no form of NOUN/],
  ['inflection plural: NOUN pl 2; - > -s', /no weight/],
  ['inflection plural: NOUN pl 0.2; s', /no change of ending/],
  ['inflection plural: NOUN pl 0.2; - > -s; after (a+)+', /no end of a stem/],
  ['guess odd: round; NOUN 1', /no condition/],
])('refuses %j at its line', (rules, message) => {
  expect(compiled([], rules).problems).toMatchObject([
    { line: rules.split('\n').length, message: expect.stringMatching(message) },
  ]);
});
