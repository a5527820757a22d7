import { z } from 'zod';
import type { VarietyUid } from '#core';
import type { ReportView } from '../reports/report.js';

export const CHECKS = ['varieties', 'characters', 'duplicates', 'lone-meanings'] as const;
export type CheckName = (typeof CHECKS)[number];

export const Finding = z
  .object({
    check: z.enum(CHECKS),
    code: z.enum([
      'declared-not-attested',
      'attested-not-declared',
      'character-not-exemplar',
      'near-duplicate',
      'lone-denotation',
    ]),
    approver: z.string().nullable(),
    variety: z.string(),
    meaning: z.int().nullable(),
    text: z.string().nullable(),
    message: z.string(),
  })
  .meta({ id: 'Finding' });
export type Finding = z.infer<typeof Finding>;

/** A place in one check's order. A check leaves the parts that it does not need as they are at the start. */
export const Place = z.tuple([z.int(), z.string(), z.string()]);
export type Place = z.infer<typeof Place>;
export const START: Place = [0, '', ''];

/** How many rows one statement looks at, or gives. */
export const STRETCH = 5000;

export interface Scope {
  approver?: number;
  variety?: VarietyUid;
}

/** A step without a finding says only how far the check has looked, so that a page can end in a long clean stretch. */
export interface Step {
  place: Place;
  found?: Pick<Finding, 'code' | 'variety' | 'message'> & Partial<Pick<Finding, 'approver' | 'meaning' | 'text'>>;
}

export type Check = (view: ReportView, scope: Scope, after: Place) => AsyncIterable<Step>;
