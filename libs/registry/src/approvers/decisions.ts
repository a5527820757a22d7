import type { Draft } from '#ledger';
import { changesTo, isEmpty } from '../changes.js';
import { editedItem } from '../editors/decisions.js';
import { requireSuperuser } from '../editors/rules.js';
import { writer } from '../users/users.js';
import { NEW_APPROVER, type ApproverRecord } from './approver.js';
import { approvers } from './approvers.js';

/** Whoever registers an approver is its first editor. */
export async function registerApprover(draft: Draft, label: string, given: Partial<ApproverRecord>): Promise<void> {
  const user = await writer(draft);
  await approvers.requireVacant(draft, label);
  const record = { ...NEW_APPROVER, ...changesTo(NEW_APPROVER, given) };
  await approvers.record(draft, [
    { type: 'ApproverRegistered', approver: label, record },
    { type: 'EditorPermitted', approver: label, user: user.alias },
  ]);
}

export async function changeApprover(draft: Draft, label: string, wanted: Partial<ApproverRecord>): Promise<void> {
  const changes = changesTo<ApproverRecord>(await editedItem(draft, approvers, label), wanted);
  // Otherwise one editor could lift the need for review, change what they liked, and set it again.
  if (changes.needsReview === false) requireSuperuser(await writer(draft), 'lift an approver’s need for review');
  if (!isEmpty(changes)) await approvers.record(draft, [{ type: 'ApproverChanged', approver: label, changes }]);
}
