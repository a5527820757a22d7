import { z } from 'zod';
import type { VarietyUid } from '#core';
import type { EditorEvent } from '../editors/events.js';
import { permanentLine } from '../fields.js';
import { CharacterRange, ExemplarRange, mergeExemplars, mergeRanges, parseCharacterSet } from './characters.js';

const MAX_RANGES = 10_000;

export const VarietyRecord = z.strictObject({
  label: permanentLine(200).refine((label) => !/[&"<>]/.test(label), 'must not hold &, ", < or >'),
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

/** A variety's record as an editor gives it: any of its fields, with two shorthands. */
export const VarietyChanges = VarietyRecord.extend({
  approvedCharacters: z
    .preprocess(
      (given) => (typeof given === 'string' ? parseCharacterSet(given.normalize('NFC')) : given),
      VarietyRecord.shape.approvedCharacters,
    )
    .describe('Ranges, or a set such as `[a-z ăâîșț \\- U+0020]`. If there are any, another character is refused.'),
  exemplarLocale: z.string().max(35).describe('Fill the exemplar characters from this locale of CLDR.'),
}).partial();
export type VarietyChanges = z.infer<typeof VarietyChanges>;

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

/** Whether a variety, or a change to one, holds a rule that can refuse anything. */
export function isStrict({ permitsSynonymy, permitsAmbiguity, approvedCharacters }: Partial<VarietyRecord>): boolean {
  return permitsSynonymy === false || permitsAmbiguity === false || Boolean(approvedCharacters?.length);
}
