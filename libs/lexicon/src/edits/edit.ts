import { z } from 'zod';
import { WORD_CLASSES, type WordClass } from '#core';

// Texts are plain strings here: the lexicon tidies and checks them, as it does those of a file.

export const MAX_EDITS = 1000;

const Id = z.int().positive();
const Variety = z.string().max(300).describe('`ron-000`, `ron`, `ro` or `Romanian`.');
export const WordClassCode = z.enum(Object.keys(WORD_CLASSES) as [WordClass, ...WordClass[]]);
const EXPRESSION = { variety: Variety, text: z.string() };
const METADATUM = { variable: z.string(), value: z.string() };

/** What a reader is given may be sent back as it is, so the fields that the server sets are allowed, and ignored. */
const Ignored = z.unknown().optional().describe('Ignored.');

export const Content = z
  .strictObject({
    identifier: z.string().nullish(),
    denotations: z
      .array(
        z.strictObject({
          ...EXPRESSION,
          wordClasses: z.array(WordClassCode).optional(),
          metadata: z.array(z.strictObject(METADATUM)).optional(),
          features: z
            .union([z.string(), z.array(z.string())])
            .optional()
            .describe(
              'Short for metadata of the variable `features`: `NNSM`, `Noun Number=plural`, or a list of readings.',
            ),
          id: Ignored,
        }),
      )
      .default([]),
    definitions: z.array(z.strictObject({ ...EXPRESSION, id: Ignored })).optional(),
    domains: z.array(z.strictObject({ ...EXPRESSION, id: Ignored })).optional(),
    id: Ignored,
    approver: Ignored,
    revision: Ignored,
  })
  .meta({ id: 'MeaningContent' });
export type Content = z.infer<typeof Content>;

/** One assertion about a meaning. A word class or a metadatum names its denotation by variety and text. */
export const Statement = z
  .discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('identifier'), text: z.string() }),
    z.strictObject({ kind: z.enum(['denotation', 'definition', 'domain']), ...EXPRESSION }),
    z.strictObject({ kind: z.literal('wordClass'), ...EXPRESSION, wordClass: WordClassCode }),
    z.strictObject({ kind: z.literal('metadatum'), ...EXPRESSION, ...METADATUM }),
  ])
  .meta({ id: 'Statement' });
export type Statement = z.infer<typeof Statement>;

export const Edit = z
  .discriminatedUnion('action', [
    z.strictObject({ action: z.literal('assertMeaning'), content: Content }),
    z.strictObject({ action: z.literal('replaceMeaning'), meaning: Id, content: Content }),
    z.strictObject({ action: z.literal('retractMeaning'), meaning: Id }),
    z.strictObject({ action: z.enum(['assert', 'retract']), meaning: Id, assertion: Statement }),
  ])
  .meta({ id: 'Edit' });
export type Edit = z.infer<typeof Edit>;
