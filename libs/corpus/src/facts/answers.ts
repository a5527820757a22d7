import { z } from 'zod';
import { pageSchema } from '#ledger';

export const Answer = z
  .object({
    value: z.string().nullable().describe('The first attribute asked for. Null if the text gives only the others.'),
    sentence: z.string().describe('The sentence that says so.'),
    text: z.string().describe('The name of its text.'),
    values: z.record(z.string(), z.string().nullable()).describe('Every attribute asked for, by column.'),
    evidence: z
      .array(z.object({ text: z.string(), sentence: z.string() }))
      .describe('Every sentence that the values come from.'),
  })
  .meta({ id: 'FactAnswer' });
export type Answer = z.infer<typeof Answer>;

export const FactAnswers = pageSchema(Answer)
  .extend({ columns: z.array(z.string()).describe('The keys of `values`, in the order asked for.') })
  .meta({ id: 'FactAnswers' });
export type FactAnswers = z.infer<typeof FactAnswers>;

export const VirtualRelations = pageSchema(
  z.object({
    name: z.string(),
    attributes: z.array(z.object({ name: z.string(), aliases: z.array(z.string()), domain: z.string() })),
  }),
).meta({ id: 'VirtualRelations' });
export type VirtualRelations = z.infer<typeof VirtualRelations>;
