import { quoted, Refusal } from '#core';
import type { User } from '../users/user.js';

export function requireApproved(user: User): void {
  if (user.approved) return;
  const message = `${user.alias} is not an approved user, and so cannot write. Ask a superuser for approval.`;
  throw new Refusal('forbidden', 'not-approved', message);
}

export function requireSuperuser(user: User, action: string): void {
  if (!user.superuser) throw new Refusal('forbidden', 'not-superuser', `Only a superuser can ${action}.`);
}

export function isEditor(user: User, { editors }: { editors: string[] }): boolean {
  return user.superuser || editors.includes(user.alias);
}

export function requireEditor(user: User, noun: string, name: string, item: { editors: string[] }): void {
  if (isEditor(user, item)) return;
  const ask =
    item.editors.length > 0
      ? `Its editors are ${item.editors.join(', ')}. Others may propose changes, with --propose.`
      : 'Ask a superuser.';
  throw new Refusal('forbidden', 'not-editor', `${user.alias} is not an editor of the ${noun} ${quoted(name)}. ${ask}`);
}
