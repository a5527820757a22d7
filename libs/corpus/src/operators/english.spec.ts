import { compileDictionary, englishWords } from '../dictionary/index.js';
import { englishStatements } from '../english.js';
import { Evaluation } from './evaluate.js';
import { parseExpression } from './syntax.js';

let dictionary, problems;
beforeAll(async () => {
  ({ dictionary, problems } = compileDictionary(await englishWords(), await englishStatements()));
}, 120_000);

const PAPER_CODES = { birth: 12636, 'Albert Einstein': -1607030 };

async function all(source) {
  const values = await new Evaluation(dictionary, async (root) => PAPER_CODES[root]).valuesOf(parseExpression(source));
  return values.map((value) => value.text ?? value);
}

it('ships rules without problems', () => {
  expect(problems).toEqual([]);
});

it.each(
  Object.entries({
    'root(went)': 'go',
    'tense(went)': 'past',
    'w_class(went)': 'verb',
    'wcl(went)': 'irreg.verb',
    'end(action)': 'ion',
    'lexform(pl, datum)': 'data',
    'lexform(past, go)': 'went',
    'lexform(past, datum)': null,
    'concat(act, ion)': 'action',
    'concat(trans, ion)': null,
    'concat(decide, ion)': 'decision',
    'concat(un, happy)': 'unhappy',
    'delete(action, ion)': 'act',
    'delete(creation, ion)': 'create',
    'delete(unhappy, un)': 'happy',
    'delete(action, ness)': null,
    'lexform(sing, data)': 'datum',
    'lexform(sing, copies)': 'copy',
    'lexform(sing, copy)': 'copy',
    'lexform(sing, went)': null,
    'lexform(dual, copy)': null,
    'lexform(past, root(gone))': 'went',
    'lexform(tense(went), see)': 'saw',
    'lexform(pers_m_4th_sing, he)': 'him',
    'lexform(poss_f_sing, she)': 'her',
    'lexform(pres_3rd_sing, be)': 'is',
    'lexform(past, stop)': 'stopped',
    'lexform(past, visit)': 'visited',
    'lexform(ing, prefer)': 'preferring',
    'lexform(ing, die)': 'dying',
    'lexform(ing, see)': 'seeing',
    'lexform(ing, make)': 'making',
    'lexform(past, panic)': 'panicked',
    'lexform(pl, church)': 'churches',
    'lexform(pl, day)': 'days',
    'lexform(pl, human)': 'humans',
    'lexform(pl, fireman)': 'firemen',
    'lexform(comparative, big)': 'bigger',
    'lexform(superlative, happy)': 'happiest',
    'lexform(comparative, good)': 'better',
    'lexform(comparative, beautiful)': null,
    'lexform(past, overtake)': 'overtook',
    'feat(work)': 'ACTION',
    'feat(abroad)': 'LOCATION',
    'feat(then)': 'TIME',
    'feat(brilliance)': 'QUALITY',
    'feat(content)': 'MEASURE',
    'feat(Einstein)': 'HUMAN',
    'feat(Germany)': 'LOCATION',
    'feat(university)': 'INSTITUTION',
    'is_a(FUTURE, TIME)': true,
    'is_a(PRESENT, TIME)': true,
    'is_a(yesterday, TIME)': true,
    'is_a(TIME, PAST)': false,
    'root(born)': 'birth',
    'lemma(born)': 'bear',
    'code(root(born))': '(126360000,0)',
    'code(LOC)': '(0,46)',
    'code(root("Albert Einstein"))': '(-1607030,0)',
    'code(went)': null,
    'root(station)': 'station',
    'root(corner)': 'corner',
    'root(butter)': 'butter',
    'root(translation)': 'translate',
    'degree(owner)': null,
    'root(report)': 'report',
    'end(went)': null,
    'root(unhappiness)': 'happy',
    'prefix(unhappiness)': 'un',
    'root(re-elected)': 'elect',
    'number(copies)': 'pl',
    'number(went)': null,
    'tense(rules)': 'pres_3rd_sing',
    'tense(were)': 'past',
    'degree(best)': 'superlative',
    'kind(those)': 'demonstrative',
    'kind(his)': 'possessive',
    'gender(she)': 'feminine',
    'gender(woman)': null,
    'case(him)': 'accusative',
    'case(am)': null,
    'length(root(went))': 2,
    'length(root(null))': null,
    'root(blorfed)': null,
    'w_class(well:noun)': 'noun',
    'feat(content:EMOTION)': 'EMOTION',
    'lemma(found:inf)': 'found',
    'wcl(found:find)': 'irreg.verb',
    'equal(root(went), root(goes))': true,
    'equal(root(went), go)': false,
    'equal(end(action), ion)': true,
    'equal(tense(went), past)': true,
    'equal(length(went), 4)': true,
    'equal(feat(abroad), LOC)': true,
    'equal(null, null)': false,
    'less_eq(act, action)': true,
    'less_eq(went, house)': true,
    'gr_eq(went, house)': false,
    'gr_eq(go, go)': true,
    'less_eq(null, go)': false,
  }),
)('%s is %j', async (source, expected) => {
  expect((await all(source))[0] ?? null).toBe(expected);
});

it.each([
  ['have', 40],
  ['be', 40],
  ['have', 41],
  ['am', 41],
  ['had', 46],
  ['been', 46],
  ['datum', 80],
  ['data', 81],
  ['copy', 150],
  ['copies', 151],
  ['taller', 210],
])('%s has the form code %i', (text, code) => {
  expect(dictionary.readingsOf(text).map(({ formCode }) => formCode)).toContain(code);
});

it('lists the readings of ambiguous words', async () => {
  expect(await all('w_class(well)')).toEqual(expect.arrayContaining(['adverb', 'noun']));
  expect(await all('feat(content)')).toEqual(expect.arrayContaining(['MEASURE', 'EMOTION']));
  expect(await all('wcl(found)')).toEqual(expect.arrayContaining(['irreg.verb', 'reg.verb']));
  expect((await all('w_class(after)')).sort()).toEqual(['adjective', 'adverb', 'conjunction', 'preposition']);
});

it.each([
  ...'going:go doing:do goes:go scouring:scour devouring:devour dies:die lied:lie purchasing:purchase'
    .split(' ')
    .map((pair) => [...pair.split(':'), 'VERB']),
  ['shines', 'shine', 'VERB'],
  ['hoped', 'hope', 'VERB'],
  ['travelling', 'travel', 'VERB'],
  ['women', 'woman', 'NOUN'],
  ['WORDS', 'word', 'NOUN'],
  ['n’t', 'not', 'PART'],
  ['Americans', 'American', 'PROPN'],
  ['blorfized', 'blorfize', 'VERB'],
  ['blorfies', 'blorfy', 'NOUN'],
  ['10', '10', 'NUM'],
])('%s has the lemma %s', (text, lemma, wordClass) => {
  expect(dictionary.readingsOf(text).find((each) => each.wordClass === wordClass)?.lemma).toBe(lemma);
});

it('hardly counts WordNet’s nouns that are spelt like the commonest words', () => {
  for (const text of ['a', 'in', 'be', 'have', 'us', 'is', 'was']) {
    const nouns = dictionary.readingsOf(text).filter(({ wordClass }) => wordClass === 'NOUN' || wordClass === 'PROPN');
    expect(nouns.reduce((sum, { share }) => sum + share, 0)).toBeLessThan(0.01);
  }
});

it.each([
  ['roots(went)', /column 1: "roots" is no operator. Did you mean root\?/],
  ['root(went', /column 10: Expected "\)"/],
  ['root(go, went)', /column 1: root takes 1 operand, not 2/],
  ['root(tense(went))', /column 6: root takes a lexical unit/],
  ['root(went:noun)', /column 6: "went" has no reading that is "noun"/],
  [`${'root('.repeat(40)}go`, /nest at most 30 deep/],
])('refuses %s', async (source, message) => {
  await expect(all(source)).rejects.toThrow(message);
});
