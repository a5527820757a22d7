import { z } from 'zod';
import { WORD_CLASSES } from '../dictionary/words.js';

export const TextSummary = z
  .object({
    id: z.int(),
    name: z.string(),
    approver: z.string(),
    variety: z.string(),
    sentences: z.int(),
    units: z.int(),
    dictionary: z.int().describe('The revision of the dictionary that last changed its encoding.'),
    revision: z.int().describe('The revision that last changed it, which is also its ETag.'),
  })
  .meta({ id: 'TextSummary' });
export type TextSummary = z.infer<typeof TextSummary>;

const Weighted = { weight: z.number() };

const ShownChoice = z
  .object({
    about: z.enum(['class', 'form', 'feature']),
    candidates: z
      .array(z.object({ value: z.string(), ...Weighted, rules: z.array(z.object({ name: z.string(), ...Weighted })) }))
      .describe('The one that won comes first.'),
  })
  .meta({ id: 'Choice' });

const Span = { start: z.int().describe('In UTF-16 code units, from 0.'), end: z.int(), text: z.string() };

const ShownToken = z
  .object({
    ...Span,
    lemma: z.string(),
    wordClass: z.enum(WORD_CLASSES),
    form: z.string(),
    root: z.string(),
    prefix: z.string().nullable(),
    ending: z.string().nullable(),
    feature: z.string().nullable(),
    known: z.boolean().describe('False for a guess: the dictionary lacks the word.'),
    choices: z.array(ShownChoice).optional().describe('In an explanation, if there was something to choose.'),
  })
  .meta({ id: 'TextToken' });
export type ShownToken = z.infer<typeof ShownToken>;

export const ShownUnit = ShownToken.extend({
  kind: z.enum(['word', 'phrase', 'number', 'date']),
  id: z.int().nullable().describe('Negative unless it is a word. Null if its root has no code yet.'),
  descr: z.int(),
  parts: z.array(ShownToken).optional(),
}).meta({ id: 'TextUnit' });
export type ShownUnit = z.infer<typeof ShownUnit>;

export const ShownSentence = z
  .object({ number: z.int().describe('From 1.'), ...Span, units: z.array(ShownUnit) })
  .meta({ id: 'TextSentence' });
export type ShownSentence = z.infer<typeof ShownSentence>;

export const Explanation = ShownSentence.extend({
  dictionary: z.int().describe('The revision whose words and rules encoded it.'),
  rules: z.record(z.string(), z.string()).describe('What each rule that is named said at that revision.'),
}).meta({ id: 'Explanation' });
export type Explanation = z.infer<typeof Explanation>;

export const TextAnalysis = z
  .object({ variety: z.string(), dictionary: z.int(), sentences: z.array(ShownSentence) })
  .meta({ id: 'TextAnalysis' });
export type TextAnalysis = z.infer<typeof TextAnalysis>;
