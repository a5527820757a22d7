import { EntitySchema } from 'typeorm';
import { VERSIONED_COLUMNS, type Draft, type View } from '#ledger';
import { requireApproved, requireSuperuser } from '../editors/rules.js';
import { Register, type Version } from '../register.js';
import { scope } from '../scopes.js';
import type { User, UserEvent } from './user.js';

export const users = new Register<User, UserEvent>({
  noun: 'user',
  key: 'alias',
  scope: scope.user,
  entity: new EntitySchema<Version<User>>({
    name: 'users',
    columns: {
      id: { type: 'bigint' },
      alias: { type: 'text', collation: 'C', primary: true },
      enrolled: { type: 'timestamptz', nullable: true },
      name: { type: 'text', nullable: true },
      url: { type: 'text', nullable: true },
      approved: { type: 'boolean' },
      superuser: { type: 'boolean' },
      ...VERSIONED_COLUMNS,
      added: { ...VERSIONED_COLUMNS.added, primary: true },
    },
  }),
  keyOf: (event) => event.user,
  begin: (event, { time }) =>
    event.type === 'UserEnrolled'
      ? { id: event.serial, alias: event.user, enrolled: new Date(time), ...event.record }
      : undefined,
  evolve: (user, event) => ({ ...user, ...(event.type === 'UserChanged' ? event.changes : event.record) }),
});

/** For work that makes no commit, and so has no draft. */
export async function requireSuperuserIn(view: View, alias: string, action: string): Promise<void> {
  const user = await users.get(view, alias);
  requireApproved(user);
  requireSuperuser(user, action);
}

/** The user who is making a change, who must be approved. Every command handler starts here. */
export async function writer(draft: Draft, alias = draft.audit.actor): Promise<User> {
  const user = await users.relyOn(draft, alias);
  requireApproved(user);
  return user;
}
