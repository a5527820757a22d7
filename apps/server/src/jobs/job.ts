import { z } from 'zod';
import { ProblemDetails } from '../http/problem-details.js';

export const Job = z
  .object({
    id: z.uuid(),
    kind: z.string(),
    user: z.string(),
    started: z.iso.datetime(),
    state: z.enum(['running', 'done', 'failed', 'cancelled']),
    progress: z.object({ phase: z.string(), done: z.int(), total: z.int().optional() }).nullable(),
    result: z.unknown().describe('Once done: what the request would have answered.'),
    error: ProblemDetails.nullable(),
  })
  .meta({ id: 'Job' });
export type Job = z.infer<typeof Job>;
