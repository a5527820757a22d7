import { compileDictionary } from '../../dictionary/index.js';
import { readStatements } from '../../statements.js';
import { compileEncoder } from '../index.js';

const FEATURES = 'feature TIME: 1\nfeature PAST: 2; under TIME\nfeature LOCATION: 46; alias LOC\n';
const WORDS = [
  ['fish', 'NOUN', 30],
  ['fish', 'VERB', 10],
  ['we', 'PRON', 1],
  ['often', 'ADV', 1],
  ['the', 'DET', 1],
  ['in', 'ADP', 1, 'LOCATION', 'TIME'],
  ['stone', 'NOUN', 1],
  ['age', 'NOUN', 1, 'PAST'],
].map(([text, wordClass, frequency, ...features]) => ({ text, wordClass, frequency, features }));

function compile(source) {
  const { statements } = readStatements(FEATURES + source);
  return compileEncoder(compileDictionary(WORDS, statements).dictionary, statements);
}

function unit(source, text, word) {
  const { encoder, problems } = compile(source);
  expect(problems).toEqual([]);
  const [explained, plain] = [true, false].map((explain) =>
    encoder.encode(text, { explain })[0].units.find((each) => each.text === word),
  );
  expect(explained).toMatchObject(plain);
  return explained;
}

const fish = (source, text = 'we often fish') => unit(source, text, 'fish');

describe('weights', () => {
  it('combine as a + b(1 − a), and so outweigh frequency together', () => {
    const one = 'rule a: if previous is ADV then VERB 0.5\n';
    expect(fish(one).reading.wordClass).toBe('NOUN');
    expect(fish(`${one}rule b: if -2 is "we" then VERB 0.6`).choices[0].candidates).toMatchObject([
      { value: 'VERB', weight: expect.closeTo(0.8), rules: [{ name: 'a' }, { name: 'b' }] },
      { value: 'NOUN', weight: expect.closeTo(2 / 3), rules: [{ name: 'frequency' }] },
    ]);
  });

  it('stop at certainty, which the more frequent reaches first', () => {
    const rules = ['VERB 1', 'NOUN 1', 'NOUN 0.5'].map((end, at) => `rule r${at}: if next is nothing then ${end}`);
    const { reading, choices } = fish(rules.join('\n'));
    expect(reading.wordClass).toBe('NOUN');
    expect(choices[0].candidates).toMatchObject([{ weight: 1, rules: [{ name: 'frequency' }, { name: 'r1' }] }]);
  });

  it('bring in a class that the dictionary lacks only with "anyway"', () => {
    expect(fish('rule a: if previous is ADV then ADJ 0.99').reading.wordClass).toBe('NOUN');
    expect(fish('rule a: if previous is ADV then ADJ 0.99 anyway').reading.wordClass).toBe('ADJ');
  });
});

describe('conditions', () => {
  it.each([
    ['left(not ADV) is @people', true],
    ['left(PRON) next is ADV ending(en)', true],
    ['previous is ADV shape(capital) | DET', false],
    ['right(NOUN) is nothing and -3 is nothing', true],
    ['right(NOUN) next is PRON', false],
    ['word can be VERB and word is not VERB', true],
    ['word cannot be lemma(fish)', false],
    ['governor is spelling(WE they)', true],
  ])('%s is %s', (condition, holds) => {
    const { reading } = fish(`list people: we\nrule a: if ${condition} then VERB 0.9`);
    expect(reading.wordClass).toBe(holds ? 'VERB' : 'NOUN');
  });

  it('choose a feature by the head of the following noun phrase', () => {
    const rule = 'rule when: if word can be feature(LOC) and object is feature(TIME) then feature(TIME) 0.8';
    expect(unit(rule, 'in the stone age', 'in').feature).toBe('TIME');
    expect(unit(rule, 'in the stone', 'in').feature).toBe('LOCATION');
  });
});

it.each([
  ['if previous is NOUM then VERB 0.5', 'Did you mean NOUN?'],
  ['if previous is @nobody then VERB 0.5', 'There is no list'],
  ['if next is feature(TIEM) then VERB 0.5', 'Did you mean TIME?'],
  ['if next is form(plu) then VERB 0.5', 'Did you mean pl?'],
  ['if next is NOUN then VERB 1.5', 'a weight above 0 and at most 1'],
  ['if next is lemma(a', 'found the end'],
  [`if next is ${'NOUN | '.repeat(600)}`, 'Move its words to a list'],
])('refuses bad rule %#, at its line', (text, message) => {
  expect(compile(`rule bad: ${text}`).problems).toMatchObject([{ line: 4, message: expect.stringContaining(message) }]);
});
