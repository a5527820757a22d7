import { z } from 'zod';
import { DocumentDifference, MeaningDifference, Tally } from '#lexicon';
import { ProblemSchema } from '../http/problem-details.js';

export const Receipt = z
  .object({ revision: z.int().nullable().describe('Null when nothing was committed.') })
  .meta({ id: 'Receipt' });

export const ChangeResult = Receipt.extend({
  ...Tally.shape,
  problems: z.array(ProblemSchema),
  meanings: z.array(z.int()).optional().describe('The IDs of the new meanings of an edit, in order.'),
  registered: z.string().optional().describe('The approver, if it was new.'),
  proposal: z.int().optional().describe('The proposal that was opened.'),
  preview: z
    .array(z.union([MeaningDifference, DocumentDifference]))
    .optional()
    .describe('Of a dry run: the first 1,000 meanings that would change.'),
}).meta({
  id: 'ChangeResult',
});

/** The fields that every item of the registry has besides its record. */
export const ITEM = { revision: z.int().describe('The revision that last changed it, which is also its ETag.') };
