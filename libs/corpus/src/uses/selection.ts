import { quoted, Refusal, type VarietyUid } from '#core';
import type { View, When } from '#ledger';
import { approvers, type Catalogues } from '#registry';
import { openStoredText, textsAt } from '../texts/stored.js';
import type { TextRow } from '../texts/tables.js';

/** Which texts a question is about. */
export interface TextFilter extends When {
  variety?: string;
  text?: string;
  approver?: string;
}

export interface Selection {
  variety: VarietyUid;
  /** By name, and never none. */
  texts: TextRow[];
}

/** The variety may be left out if the texts have only one. Gives nothing if there is no such text. */
export async function selectTexts(
  view: View,
  catalogues: Catalogues,
  filter: TextFilter,
): Promise<Selection | undefined> {
  const variety = filter.variety && (await catalogues.at(view)).resolve(filter.variety);
  const approver = filter.approver && (await approvers.get(view, filter.approver)).label;
  const texts = (filter.text ? [await openStoredText(view, filter.text)] : await textsAt(view, variety)).filter(
    (text) => (!variety || text.variety === variety) && (!approver || text.approver === approver),
  );
  return texts[0] && { variety: varietyOf(texts[0], texts, 'Name one as the variety.'), texts };
}

export function varietyOf(first: TextRow, texts: TextRow[], advice: string): VarietyUid {
  const other = texts.find(({ variety }) => variety !== first.variety);
  if (!other) return first.variety;
  const [one, another] = [first, other].map(({ name, variety }) => `${quoted(name)} is in ${variety}`);
  throw new Refusal('invalid', 'several-varieties', `The text ${one ?? ''}, and ${another ?? ''}. ${advice}`);
}
