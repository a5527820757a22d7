import type { Draft } from '#ledger';
import { changesTo, isEmpty } from '../changes.js';
import { editedItem } from '../editors/decisions.js';
import { writer } from '../users/users.js';
import type { VarietiesInUse } from '../varieties/in-use.js';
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

/** Whoever calls this has seen to it that the change is reviewed, if the approver needs that. */
export async function changeApprover(draft: Draft, label: string, wanted: Partial<ApproverRecord>): Promise<void> {
  const changes = changesTo<ApproverRecord>(await editedItem(draft, approvers, label), wanted);
  if (!isEmpty(changes)) await approvers.record(draft, [{ type: 'ApproverChanged', approver: label, changes }]);
}

/** Turns the names of the declared varieties into UIDs. */
export function declaring(inUse: VarietiesInUse, record: Partial<ApproverRecord>): Partial<ApproverRecord> {
  if (!record.varieties) return record;
  const uids = record.varieties.map((name) => (inUse.admits(name) ? name : inUse.catalogue.resolve(name)));
  return { ...record, varieties: [...new Set(uids)].sort() };
}
