import { z } from 'zod';
import { permanentLine } from '../fields.js';
import type { LanguageCode } from './codes.js';

export const LanguageRecord = z.strictObject({
  code: z.string().regex(/^[a-z]{3}$/, 'must be three lower-case letters'),
  type: z
    .enum(['i', 'm', 'c', 'f', 'o'])
    .default('o')
    .describe('ISO 639-3 individual or macrolanguage, 639-2 collective, 639-5 family, or other.'),
  name: permanentLine(150),
}) satisfies z.ZodType<LanguageCode>;
