import { z } from 'zod';
import type { VarietyUid } from '#core';
import type { EditorEvent } from '../editors/events.js';
import { line } from '../fields.js';
import { CharacterRange, ExemplarRange, mergeExemplars, mergeRanges } from './characters.js';

const MAX_RANGES = 10_000;

export const VarietyRecord = z.strictObject({
  label: line(200).refine((label) => !/[&"<>]/.test(label), 'must not hold &, ", < or >'),
  permitsSynonymy: z.boolean().describe('If false, a meaning holds at most one expression of this variety.'),
  permitsAmbiguity: z.boolean().describe('If false, an approver gives each of its expressions at most one meaning.'),
  approvedCharacters: z
    .array(CharacterRange)
    .max(MAX_RANGES)
    .overwrite(mergeRanges)
    .describe('If there are any, an expression with another character is refused.'),
  exemplarCharacters: z
    .array(ExemplarRange)
    .max(MAX_RANGES)
    .overwrite(mergeExemplars)
    .describe('The letters that the language commonly uses, from CLDR unless given. Another letter gets a warning.'),
});
export type VarietyRecord = z.infer<typeof VarietyRecord>;

export interface Variety extends VarietyRecord {
  id: number;
  uid: VarietyUid;
  editors: string[];
}

/** All that the rules need to know of a variety. */
export type VarietyRules = VarietyRecord & { uid: VarietyUid };

export type VarietyEvent =
  | { type: 'VarietyAdded'; variety: VarietyUid; record: VarietyRecord }
  | { type: 'VarietyChanged'; variety: VarietyUid; changes: Partial<VarietyRecord> }
  | EditorEvent;

export function languageOf(uid: VarietyUid): string {
  return uid.slice(0, 3);
}

export function isDefaultVariety(uid: VarietyUid): boolean {
  return uid.endsWith('-000');
}

/** Whether the variety can refuse anything. */
export function isStrict({ permitsSynonymy, permitsAmbiguity, approvedCharacters }: VarietyRecord): boolean {
  return !permitsSynonymy || !permitsAmbiguity || approvedCharacters.length > 0;
}
