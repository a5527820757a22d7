import { z } from 'zod';
import type { DocumentKind } from './kinds.js';

const Content = z.record(z.string(), z.unknown()).nullable();

export const DocumentDifference = z
  .object({
    subject: z.literal('document'),
    kind: z.string().describe('Such as `lexeme` or `model`.'),
    owner: z.string().describe('Its approver or variety.'),
    key: z.string(),
    title: z.string(),
    before: Content.describe('Null if it did not exist.'),
    after: Content,
  })
  .meta({ id: 'DocumentDifference' });
export type DocumentDifference = z.infer<typeof DocumentDifference>;

export interface DocumentChange {
  kind: string;
  owner: string;
  key: string;
  before: object | null;
  after: object | null;
}

export function documentDifference(
  kind: DocumentKind,
  { owner, key, before, after }: DocumentChange,
): DocumentDifference {
  const title = kind.titleOf(after ?? before ?? {});
  return {
    subject: 'document',
    kind: kind.name,
    owner,
    key,
    title,
    before: before && { ...before },
    after: after && { ...after },
  };
}

export const DocumentTally = z
  .record(z.string(), z.object({ asserted: z.int(), retracted: z.int() }))
  .describe('For each kind of document, such as `lexeme` or `model`.');
export type DocumentTally = z.infer<typeof DocumentTally>;
