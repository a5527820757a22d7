import { counted, Refusal, type Problem } from '#core';
import { MAX_PROBLEMS } from '../changes/report.js';

/** `what` is the proposal or revert that they stand in the way of. */
export function refuseConflicts(what: string, conflicts: Problem[]): void {
  if (conflicts.length === 0) return;
  const changes = `${conflicts.length >= MAX_PROBLEMS ? 'at least ' : ''}${counted(conflicts.length, 'later change')}`;
  const message = `${what} conflicts with ${changes}. Nothing was changed. Make the change afresh, or first revert what is in its way.`;
  throw new Refusal('conflict', 'conflicts-with-later-changes', message, conflicts.slice(0, MAX_PROBLEMS));
}
