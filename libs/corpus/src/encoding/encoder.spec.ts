import { compileDictionary, englishWords } from '../dictionary/index.js';
import { englishStatements } from '../english.js';
import { compileEncoder } from './index.js';

const statements = await englishStatements();
const { dictionary } = compileDictionary(await englishWords(), statements);
const { encoder, problems } = compileEncoder(dictionary, statements);

const unit = (text, word) =>
  encoder
    .encode(text, { explain: true })
    .flatMap(({ units }) => units)
    .find((each) => each.text === word);

const THEORIES =
  'His theories of relativity were a profound advance over the old Newtonian physics and revolutionized scientific and philosophic inquiry.';

describe('English as shipped', () => {
  it('has sound rules', () => expect(problems).toEqual([]));

  it('reads "rules" in "a set of rules" as a plural noun, by the paper’s rule', () => {
    const { reading, choices } = unit('a set of rules', 'rules');
    expect(reading).toMatchObject({ lemma: 'rule', formCode: 151 });
    expect(choices[0].candidates[0].rules).toContainEqual({ name: 'noun-after-preposition', weight: 0.9 });
  });

  it.each([
    [THEORIES, 'advance', { formCode: 150 }],
    [THEORIES, 'over', { wordClass: 'ADP' }],
    ['The marriage was to lead to divorce.', 'divorce', { wordClass: 'NOUN' }],
    ['They wanted to divorce.', 'divorce', { wordClass: 'VERB' }],
    ['She rules the land.', 'rules', { wordClass: 'VERB', form: 'pres_3rd_sing' }],
    ['She found a coin.', 'found', { lemma: 'find', form: 'past' }],
    ['It was found there.', 'found', { lemma: 'find', form: 'part' }],
    ['They will found a school.', 'found', { lemma: 'found', form: 'inf' }],
    ['We left after dinner.', 'after', { wordClass: 'ADP' }],
    ['We left after he came.', 'after', { wordClass: 'SCONJ' }],
    ['He died soon after.', 'after', { wordClass: 'ADV' }],
    ['The sun shines.', 'shines', { lemma: 'shine' }],
    ["She's been here.", "'s", { lemma: 'have' }],
  ])('reads %s: %s', (text, word, reading) => expect(unit(text, word).reading).toMatchObject(reading));

  it('encodes a sentence alike whatever it has read before', () => {
    const fresh = compileEncoder(dictionary, statements).encoder;
    encoder.encode('Newtonian rules advance. The old physics is over.');
    expect(encoder.encode(THEORIES)).toEqual(fresh.encode(THEORIES));
  });
});

it('encodes with no words and no statements', () => {
  const bare = compileEncoder(compileDictionary([], []).dictionary, []).encoder;
  expect(bare.encode('Câinele latră. Da!').map(({ units }) => units.length)).toEqual([3, 2]);
  expect(bare.encodeTokens(['a b', 'c']).units.at(-1)).toMatchObject({ start: 4, end: 5 });
  expect(bare.encode(' \n')).toEqual([]);
});
