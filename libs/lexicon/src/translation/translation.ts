import { z } from 'zod';
import type { VarietyUid, WordClass } from '#core';
import type { License } from '#registry';

/** The most meanings, pivots or paths that one result shows. */
export const MAX_EVIDENCE = 20;

const Attestation = z.object({ meaning: z.int(), approver: z.string() }).meta({ id: 'Attestation' });
const Pivot = z.object({ text: z.string(), variety: z.string() });

export const Translation = z
  .object({
    text: z.string(),
    variety: z.string(),
    score: z.number().describe('PanLex’s score, from the qualities of the groups of approvers that attest it.'),
    approvers: z.array(z.string()),
    lemma: z.string().optional().describe('What was translated, if the text has no translation but is a form of this.'),
    meanings: z.array(Attestation).optional().describe('Distance 1, with `evidence`: meanings that hold both.'),
    meaningCount: z.int().optional().describe('How many there are, shown or not.'),
    weight: z.number().optional().describe('Distance 2: Lexledger’s ranking, and the default order.'),
    pivots: z
      .array(Pivot.extend({ weight: z.number().describe('What it adds to the weight of the result.') }))
      .optional()
      .describe('Distance 2: the expressions that lead to it, weightiest first.'),
    pivotCount: z.int().optional().describe('How many there are, shown or not.'),
    paths: z
      .array(z.object({ first: Attestation, pivot: Pivot, second: Attestation }))
      .optional()
      .describe('Distance 2: `first` holds the text and the pivot, `second` the pivot and the result.'),
    pathCount: z.int().optional().describe('How many there are, shown or not.'),
  })
  .meta({ id: 'Translation' });
export type Translation = z.infer<typeof Translation>;

export const SCORINGS = ['geometric', 'arithmetic'] as const;
export const ORDERS = ['weight', 'score'] as const;

/** All that a user may say about a translation, but for the text. */
export interface TranslationOptions {
  from: string;
  to?: string;
  distance?: number;
  scoring?: (typeof SCORINGS)[number];
  order?: (typeof ORDERS)[number];
  evidence?: boolean;
  approver?: string[];
  minQuality?: number;
  licenses?: License[];
  wordClasses?: WordClass[];
}

/** The same, once the names in it are known to be good. */
export interface Lookup extends TranslationOptions {
  from: VarietyUid;
  to?: VarietyUid;
}
