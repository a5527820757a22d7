import { counted, problem, quoted, Refusal, type Problem } from '#core';
import type { Summary } from '#ledger';
import type { Plan, Recording } from '#lexicon';
import { approvers } from '#registry';

/** One commit or proposal of an import. It is planned twice: to check it, and then to record it. */
export interface Step {
  /** Tells it from the import's other steps. */
  name: string;
  approver: string;
  message: string;
  propose?: boolean;
  summary?: Summary;
  plan(recording: Recording): Promise<Plan>;
}

/** A preview passes over the need for review, and the import must not first hear of it halfway through. */
export async function requireUnreviewed({ draft, approver: { label } }: Recording): Promise<void> {
  if (!(await approvers.find(draft, label))?.needsReview) return;
  const message = `A second person must accept every change to ${quoted(label)}, and a dump cannot be proposed as a whole.`;
  throw new Refusal('forbidden', 'review-required', `${message} Import it under another --approver.`);
}

/** Forced, refused, or for a preview, which is how one finds out what would be lost, a warning. */
export type LossPolicy = 'allow' | Problem['severity'];

/** A dump that lacks most of an approver is far more often the wrong file than meant. */
export function checkLoss(policy: LossPolicy, approver: string, noun: string, lost: number, all: number): Problem[] {
  if (policy === 'allow' || lost * 2 <= all) return [];
  const message = `The dump lacks ${lost.toLocaleString('en')} of the ${counted(all, noun)} of ${approver}.`;
  return [{ ...problem('refresh-too-destructive', `${message} To retract them, use --force.`), severity: policy }];
}
