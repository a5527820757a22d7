import type { View } from '#ledger';
import { findDocument } from '#lexicon';
import { textDocuments } from './kinds.js';
import { openStoredText, passagesOf } from './stored.js';
import type { Text } from './text.js';

/** A text as it was given, in the stretches of its passages. */
export async function readOriginal(view: View, name: string): Promise<{ text: Text; stretches: string[] }> {
  const row = await openStoredText(view, name);
  const document = await findDocument(view, textDocuments, row.approver, name);
  if (!document) throw new Error(`The text ${name} has no document`);
  const stretches: string[] = [];
  for await (const { original } of passagesOf(view, row)) stretches.push(original);
  return { text: document.content, stretches };
}
