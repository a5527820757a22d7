import { z } from 'zod';
import { Tally } from '#lexicon';
import { ProblemSchema } from '../http/problem-details.js';

export const Receipt = z
  .object({ revision: z.int().nullable().describe('Null when nothing was committed.') })
  .meta({ id: 'Receipt' });

export const ChangeResult = Receipt.extend({ ...Tally.shape, problems: z.array(ProblemSchema) }).meta({
  id: 'ChangeResult',
});
