import type { VarietyUid } from '#core';

/** Names an approver or a variety, never both. */
export interface EditorEvent {
  type: 'EditorPermitted' | 'EditorRevoked';
  user: string;
  approver?: string;
  variety?: VarietyUid;
}

export function evolveEditors<Item extends { editors: string[] }>(item: Item, { type, user }: EditorEvent): Item {
  const others = item.editors.filter((editor) => editor !== user);
  return { ...item, editors: type === 'EditorPermitted' ? [...others, user].sort() : others };
}
