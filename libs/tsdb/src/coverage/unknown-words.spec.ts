import { readSentence } from './sentence.js';
import { knownSpans } from './spans.js';
import { unknownWords } from './unknown-words.js';

async function unknown(input, lexicon, variety = 'und-000') {
  const words = lexicon.split(', ');
  const lookUp = async (texts) =>
    new Map(
      texts.filter((text) => words.some((word) => word.startsWith(text))).map((text) => [text, words.includes(text)]),
    );
  const sentence = readSentence(input);
  const [spans] = await knownSpans([sentence], variety, lookUp);
  return unknownWords(sentence, spans).flat().join(', ');
}

it.each([
  ['punctuation and numbers', '“Dogs” — 3,000.50 (2nd), 1990s; 10-year?!\r', 'dogs', 'year'],
  ['capitals', 'The DOG left NEW YORK', 'the, dog, left, New York', ''],
  ['a capital before a name', 'In New York', 'in New York', ''],
  ['a missing capital or accent', 'polish ladró', 'Polish, ladro', 'polish, ladró'],
  ['decomposed letters', 'ladro\u0301', 'ladró', ''],
  ['a whole before its parts', 'well-known o’clock', "well-known, o'clock", ''],
  ['the parts of a compound', 'dog-house cat-flap jack-in', 'dog, house, cat', 'flap, jack-in'],
  ['clitics', "dog's l'homme don't can't dă-mi", "dog, 's, l’, homme, do, n't, can, 't, dă, -mi", ''],
  ['unknown clitics and hosts', "dog's l'homme d'eau won't", "dog, homme, d', n't", "'s, l', eau, won't"],
  ['quotation marks', "'cat' and 'tis", "and, 'tis", 'cat'],
  ['abbreviations', 'Mr. Lee, e.g.', 'Mr., e.g.', 'Lee'],
  ['words that stand together', 'ad hoc, hoc ad, hoc', 'ad hoc', 'hoc, ad, hoc'],
  ['expressions that overlap', 'New York City', 'New York, York City', ''],
  ['Japanese with spaces', '雨 が 降っ た ． 猫 が 吠え た', '雨, が, 降った, 猫, た', '吠え'],
  ['Japanese without', '猫が図書館で吠える。', '猫, が, で, 吠える', '図書館'],
  ['the lexicon’s own division', '図書館', '図書, 館', ''],
  ['syllables inside a word', 'たばこ', 'た, ば, こ', 'たばこ'],
  ['marks that are letters', 'कुत्ता भौंका।', 'कुत्ता', 'भौंका'],
])('reads %s', async (_, input, lexicon, expected) => {
  expect(await unknown(input, lexicon)).toBe(expected);
});

it('knows a variety’s own capitals and letters', async () => {
  expect(await unknown('Işık', 'ışık', 'tur-000')).toBe('');
  expect(await unknown('Ştefan şi', 'Ștefan, și', 'ron-000')).toBe('');
});
