import { z } from 'zod';
import type { EditorEvent } from '../editors/events.js';
import { line, permanentLine } from '../fields.js';
import { LICENSES, type License } from './licenses.js';

export const LicenseCode = z.enum(Object.keys(LICENSES) as [License, ...License[]]);

/** History cites an approver by its label, so a label never changes. */
export const Label = permanentLine(100).refine((label) => !/^\.+$/.test(label), 'must not be only dots');

export const ApproverRecord = z.strictObject({
  title: permanentLine(1000).nullable(),
  author: permanentLine(1000).nullable(),
  publisher: permanentLine(1000).nullable().describe('The publisher, or the serial’s title, volume and pages.'),
  year: z.int().min(-3000).max(9999).nullable(),
  url: permanentLine(2000).nullable(),
  isbn: permanentLine(100).nullable(),
  quality: z.int().min(0).max(9).describe('In the editors’ judgment. It weighs translations.'),
  group: z.int().min(0).max(2_147_483_647).nullable().describe('Approvers of one group count as one witness.'),
  note: permanentLine(10_000).nullable(),
  license: LicenseCode.nullable(),
  rightsClaim: permanentLine(10_000).nullable().describe('A summary of the intellectual-property claim.'),
  rightsHolder: permanentLine(1000).nullable(),
  varieties: z.array(line(300)).max(20_000).describe('The varieties that the source says it documents.'),
  needsReview: z.boolean().describe('Whether a second person must accept every change to its assertions and record.'),
});
export type ApproverRecord = z.infer<typeof ApproverRecord>;

export const NEW_APPROVER: ApproverRecord = {
  title: null,
  author: null,
  publisher: null,
  year: null,
  url: null,
  isbn: null,
  quality: 5,
  group: null,
  note: null,
  license: null,
  rightsClaim: null,
  rightsHolder: null,
  varieties: [],
  needsReview: false,
};

export interface Approver extends ApproverRecord {
  id: number;
  label: string;
  registered: Date;
  editors: string[];
}

export type ApproverEvent =
  | { type: 'ApproverRegistered'; approver: string; record: ApproverRecord }
  | { type: 'ApproverChanged'; approver: string; changes: Partial<ApproverRecord> }
  | EditorEvent;
