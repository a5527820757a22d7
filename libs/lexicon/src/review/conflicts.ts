import { isDeepStrictEqual } from 'node:util';
import { problem, quoted, type Problem } from '#core';
import type { Draft } from '#ledger';
import { approvers, type ApproverRecord, type VarietiesInUse } from '#registry';
import type { Proposed } from './events.js';

/** The fields of the approver's record that the proposal would change, and that someone else has changed since. */
export async function recordConflicts(draft: Draft, { approver, basis, record = {} }: Proposed): Promise<Problem[]> {
  if (approver === undefined) return [];
  const then = await approvers.get({ sql: draft.sql, revision: basis }, approver);
  const now = await approvers.get(draft, approver);
  return (Object.keys(record) as (keyof ApproverRecord)[])
    .filter((field) => !isDeepStrictEqual(now[field], then[field]) && !isDeepStrictEqual(now[field], record[field]))
    .map((field) => problem('conflict', `The ${field} of ${approver} has changed since it was proposed.`));
}

/** Declares the proposal's own varieties again. The number that one was to get may have gone to another since. */
export function bringVarieties(inUse: VarietiesInUse, { varieties = [] }: Proposed): Problem[] {
  return varieties.flatMap((variety) => {
    inUse.declare(variety);
    const taken = inUse.catalogue.get(variety.uid);
    if (!variety.numbered || !taken || taken.label === variety.label) return [];
    return problem(
      'conflict',
      `${variety.uid} was to be ${quoted(variety.label ?? '')}, but is now ${quoted(taken.label)}.`,
    );
  });
}
