import { Refusal } from '#core';
import type { Draft } from '#ledger';
import { changesTo, isEmpty } from '../changes.js';
import { requireSuperuser } from '../editors/rules.js';
import { NEW_USER, OWNER, type UserRecord } from './user.js';
import { users, writer } from './users.js';

export async function enrolUser(draft: Draft, alias: string, given: Partial<UserRecord>): Promise<void> {
  requireSuperuser(await writer(draft), 'enrol a user');
  await users.requireVacant(draft, alias);
  const record = { ...NEW_USER, ...changesTo(NEW_USER, given) };
  await users.record(draft, [{ type: 'UserEnrolled', user: alias, record }]);
}

/** Users describe themselves; only a superuser says what they may do. */
export async function changeUser(draft: Draft, alias: string, wanted: Partial<UserRecord>): Promise<void> {
  const actor = await writer(draft);
  if (actor.alias !== alias) requireSuperuser(actor, 'change another user');
  const changes = changesTo<UserRecord>(await users.relyOn(draft, alias), wanted);
  if (changes.approved !== undefined || changes.superuser !== undefined) {
    requireSuperuser(actor, 'approve a user or make a superuser');
    if (alias === OWNER) {
      throw new Refusal('conflict', 'owner-is-superuser', 'The owner stays an approved superuser, or nobody might be.');
    }
  }
  if (!isEmpty(changes)) await users.record(draft, [{ type: 'UserChanged', user: alias, changes }]);
}
