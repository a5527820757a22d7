import type { Draft, LedgerEvent } from '#ledger';
import type { Register, Version } from '../register.js';
import { users, writer } from '../users/users.js';
import type { EditorEvent } from './events.js';
import { requireEditor } from './rules.js';

export interface Edited {
  editors: string[];
}

/** An approver or a variety, provided that the user who is making the change is one of its editors. */
export async function editedItem<Item extends Edited, Event extends LedgerEvent>(
  draft: Draft,
  register: Register<Item, Event>,
  key: string,
): Promise<Version<Item>> {
  const user = await writer(draft);
  const item = await register.relyOn(draft, key);
  requireEditor(user, register.definition.noun, key, item);
  return item;
}

export async function setEditor<Item extends Edited, Event extends LedgerEvent>(
  draft: Draft,
  register: Register<Item, Event | EditorEvent>,
  key: string,
  user: string,
  permitted: boolean,
): Promise<void> {
  const { editors } = await editedItem(draft, register, key);
  await users.get(draft, user);
  if (editors.includes(user) === permitted) return;
  const type = permitted ? 'EditorPermitted' : 'EditorRevoked';
  await register.record(draft, [{ type, [register.definition.noun]: key, user }]);
}
