import type { Draft } from '#ledger';
import { scope } from '#registry';
import type { Tally } from '../changes/tally.js';
import type { ProposalEvent, Proposed } from './events.js';

/** Records a change as a proposal instead of making it. One that would change nothing opens none. */
export async function openProposal(
  draft: Draft,
  { approver, message, summary }: Pick<Proposed, 'approver' | 'message' | 'summary'>,
  decide: (draft: Draft) => Promise<Tally & Pick<Proposed, 'record' | 'varieties'>>,
): Promise<Tally> {
  const { outcome, changeset } = await draft.attach(decide);
  const { asserted, retracted, record, varieties } = outcome;
  if (changeset.events > 0 || record) {
    const proposed: Proposed = {
      approver,
      message,
      basis: draft.revision,
      changeset,
      asserted,
      retracted,
      record,
      varieties,
      summary,
    };
    await recordStep(draft, approver, { type: 'ProposalOpened', ...proposed });
  }
  return { asserted, retracted };
}

export async function recordStep(draft: Draft, approver: string, event: ProposalEvent): Promise<void> {
  draft.touches(scope.proposals(approver));
  if ('proposal' in event) draft.touches(scope.proposal(event.proposal));
  await draft.record([event]);
}
