import { paced } from '#core';
import fc from 'fast-check';
import { Grammar, paradigmOf, withoutAccents } from '../engine/index.js';
import { planLesson } from './lesson.js';

const plan = (rows, grammar = new Grammar(), lexemes = []) =>
  paced(planLesson(rows, { variety: 'eng-000', grammar, lexemes }, false));
const contents = (documents) => documents.map(({ content }) => content);

it('generates exactly the rows that it learned, and learns nothing from them again', async () => {
  const word = fc.string({ unit: fc.constantFrom(..."abeță'\\𐐨"), minLength: 1, maxLength: 5 });
  const row = fc.record({
    line: fc.constant(1),
    lemma: fc.oneof(word, fc.constantFrom('aba', 'beb', "b'e")),
    form: word,
    tags: fc.constantFrom('N;SG', 'N;PL', 'N;DU', 'V;PST'),
  });
  const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 40, size: 'max' }), async (rows) => {
    const lesson = await plan(rows);
    const grammar = new Grammar(lesson.types, contents(lesson.models));
    const generated = contents(lesson.lexemes).flatMap((lexeme) => {
      const { forms, problems } = paradigmOf(lexeme, grammar);
      expect(problems).toEqual([]);
      return forms.map(({ form, inflection }) => `${lexeme.text} ${withoutAccents(form)} ${inflection}`);
    });
    expect(generated.sort()).toEqual(
      [...new Set(rows.map(({ lemma, form, tags }) => `${lemma} ${form} ${tags}`))].sort(),
    );
    expect(await plan(rows.toReversed(), grammar, contents(lesson.lexemes))).toMatchObject({ types: [], models: [] });
  });
  await fc.assert(property, { seed: 7, numRuns: 200 });
});

it('gives sparse words one model where their forms do not disagree', async () => {
  const rows = [
    ['walk', 'walked', 'V;PST'],
    ['talk', 'talks', 'V;3;SG'],
    ['jump', 'jumped', 'V;PST'],
    ['jump', 'jumping', 'V;V.PTCP;PRS'],
    ['sing', 'sang', 'V;PST'],
  ];
  const lesson = await plan(rows.map(([lemma, form, tags]) => ({ line: 1, lemma, form, tags })));
  expect(lesson.modelsUsed).toBe(2);
});
