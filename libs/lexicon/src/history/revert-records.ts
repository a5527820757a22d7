import { isDeepStrictEqual } from 'node:util';
import { problem, quoted } from '#core';
import type { Draft, LedgerEvent, View } from '#ledger';
import { changesTo, type Register } from '#registry';
import { refuseConflicts } from '../patches/conflicts.js';

const BOOKKEEPING = new Set(['added', 'removed', 'editors']);

export interface RecordChange<Item> {
  key: string;
  before: Item;
  after: Item;
}

/** The item that a revision changed. What it brought into being stays: history refers to it by name. */
export async function changedIn<Item extends object, Event extends LedgerEvent>(
  { sql, revision }: View,
  register: Register<Item, Event>,
): Promise<RecordChange<Item> | undefined> {
  const pairs = await register.between(sql, revision - 1, revision);
  return pairs.flatMap(({ key, before, after }) => (before && after ? { key, before, after } : []))[0];
}

/** The earlier values of the fields that changed. Refuses if one of them has since been changed again. */
export async function inverseOf<Item extends object, Event extends LedgerEvent>(
  draft: Draft,
  register: Register<Item, Event>,
  { key, before, after }: RecordChange<Item>,
): Promise<Partial<Item>> {
  const now = await register.relyOn(draft, key);
  const inverse = Object.entries(changesTo(after, before)).filter(([field]) => !BOOKKEEPING.has(field));
  const conflicts = inverse
    .filter(([field]) => !isDeepStrictEqual(now[field as keyof Item], after[field as keyof Item]))
    .map(([field]) => {
      const what = `The ${field} of the ${register.definition.noun} ${quoted(key)}`;
      return problem('conflict', `${what} was changed again, by revision ${now.added} at the latest.`);
    });
  refuseConflicts('The revert', conflicts);
  return Object.fromEntries(inverse) as Partial<Item>;
}

/** Each user whose being an editor changed, and whether they were one before. */
export function editorsBefore({ before, after }: RecordChange<{ editors: string[] }>): [string, boolean][] {
  return [...before.editors, ...after.editors]
    .filter((user) => before.editors.includes(user) !== after.editors.includes(user))
    .map((user) => [user, before.editors.includes(user)]);
}
