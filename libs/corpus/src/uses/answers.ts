import { z } from 'zod';
import { pageSchema } from '#ledger';
import { WORD_CLASSES } from '../dictionary/words.js';

export const TextWordClass = z.enum(WORD_CLASSES);

export const ConcordanceLine = z
  .object({
    text: z.string().describe('The name of the text.'),
    approver: z.string(),
    sentence: z.int().describe('The number of the sentence in that text.'),
    left: z.string().describe('What stands before the match in its sentence, as it was written.'),
    match: z.string(),
    right: z.string(),
    wordClass: z.string().describe('That of the unit in which the match begins.'),
  })
  .meta({ id: 'ConcordanceLine' });
export type ConcordanceLine = z.infer<typeof ConcordanceLine>;

export const Concordance = pageSchema(ConcordanceLine)
  .extend({ total: z.int().describe('The lines of all pages.') })
  .meta({ id: 'Concordance' });
export type Concordance = z.infer<typeof Concordance>;

export const UnknownWord = z
  .object({
    word: z.string(),
    count: z.int(),
    texts: z.int().describe('How many texts have it.'),
    wordClass: z.string().describe('The class that it was most often guessed to have.'),
    example: ConcordanceLine,
  })
  .meta({ id: 'UnknownWord' });
export type UnknownWord = z.infer<typeof UnknownWord>;

const Keyword = z.object({
  term: z.string(),
  count: z.int(),
  expected: z.number().describe('The count that it would have at the rate of the reference.'),
  logLikelihood: z.number().describe('G². Above 3.84, the difference is significant at 5%.'),
});
export type Keyword = z.infer<typeof Keyword>;

export const Keywords = pageSchema(Keyword)
  .extend({
    reference: z
      .enum(['texts', 'dictionary', 'none'])
      .describe('What the text is compared with. With none, terms are ranked by their counts.'),
    phrases: z
      .array(z.object({ term: z.string(), count: z.int(), score: z.number() }))
      .describe('The best, on the first page only.'),
  })
  .meta({ id: 'Keywords' });
export type Keywords = z.infer<typeof Keywords>;

const Shares = z.record(z.string(), z.number());

const Style = z.object({
  text: z.string(),
  sentences: z.int(),
  words: z.int(),
  sentenceLength: z.number().describe('The mean, in words.'),
  wordLength: z.number().describe('The mean, in code points.'),
  vocabulary: z.number().nullable().describe('The mean share of different words in a moving window of 50 (MATTR).'),
  wordClasses: Shares.describe('Shares of all words.'),
  tenses: Shares.describe('Shares of the verbs, by form.'),
  functionWords: Shares.describe('Shares of all words, for the commonest function words of the texts compared.'),
});
export type Style = z.infer<typeof Style>;

const Homogeneity = z.object({ chiSquare: z.number(), degreesOfFreedom: z.int(), pValue: z.number() });
export type Homogeneity = z.infer<typeof Homogeneity>;

export const StyleComparison = z
  .object({
    texts: z.array(Style),
    distances: z.array(
      z.object({
        between: z.array(z.string()),
        distance: z.number().describe('The Jensen–Shannon distance of their rates of function words, from 0 to 1.'),
      }),
    ),
    homogeneity: Homogeneity.nullable().describe('Whether they use function words alike. Null if there are too few.'),
    warnings: z.array(z.string()),
  })
  .meta({ id: 'StyleComparison' });
export type StyleComparison = z.infer<typeof StyleComparison>;
