import { Refusal, warning, type Problem } from '#core';
import { isEditor, isEmpty, requireEditor, type Approver, type ApproverRecord, type User } from '#registry';
import type { Verdict } from './events.js';

interface Pending {
  id: number;
  author: string;
  status: Verdict | 'pending';
}

/** The approver or variety that a proposal is made to. */
export interface Decider {
  noun: string;
  name: string;
  editors: string[];
  needsReview?: boolean;
}

/** Only a superuser can lift the need for review unreviewed. Else an editor could lift it, write, and set it again. */
export function checkReview(
  approver: Approver,
  user: User,
  change: { record: Partial<ApproverRecord>; assertions: boolean },
): Problem[] {
  if (!approver.needsReview) return [];
  const { needsReview, ...others } = change.record;
  if (!change.assertions && isEmpty(others) && (needsReview === undefined || user.superuser)) return [];
  return [
    warning(
      'review-required',
      `A second person must accept every change to ${approver.label}. Propose it, with --propose.`,
    ),
  ];
}

export function requireMayDecide(verdict: Verdict, user: User, proposal: Pending, decider: Decider): void {
  const { id, author, status } = proposal;
  if (verdict !== 'withdrawn') requireEditor(user, decider.noun, decider.name, decider);
  else if (user.alias !== author)
    throw new Refusal('forbidden', 'not-author', `Only ${author} can withdraw proposal ${id}.`);

  if (status !== 'pending') throw new Refusal('conflict', 'proposal-closed', `Proposal ${id} is already ${status}.`);
  if (verdict === 'accepted' && decider.needsReview && user.alias === author) {
    throw new Refusal(
      'forbidden',
      'second-person-required',
      `${decider.name} needs someone other than the author to accept.`,
    );
  }
}

export function requireMayComment(user: User, { id, author }: Pending, decider: Decider): void {
  if (user.alias === author || isEditor(user, decider)) return;
  throw new Refusal(
    'forbidden',
    'not-editor',
    `Only its author and the editors of ${decider.name} comment on proposal ${id}.`,
  );
}
