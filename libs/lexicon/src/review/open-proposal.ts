import type { Draft } from '#ledger';
import { scope } from '#registry';
import type { Tally } from '../changes/tally.js';
import type { Addressee, ProposalEvent, Proposed } from './events.js';

/** Records a change as a proposal instead of making it. One that would change nothing opens none. */
export async function openProposal(
  draft: Draft,
  action: Addressee & Pick<Proposed, 'message' | 'summary'>,
  decide: (draft: Draft) => Promise<Tally & Pick<Proposed, 'record' | 'varieties'>>,
): Promise<Tally> {
  const { outcome, changeset } = await draft.attach(decide);
  const { asserted, retracted, documents, record, varieties } = outcome;
  const tally = { asserted, retracted, documents };
  if (changeset.events > 0 || record) {
    const { message, summary } = action;
    const to = action.approver === undefined ? { variety: action.variety } : { approver: action.approver };
    const proposed: Proposed = {
      ...to,
      message,
      basis: draft.revision,
      changeset,
      ...tally,
      record,
      varieties,
      summary,
    };
    await recordStep(draft, to, { type: 'ProposalOpened', ...proposed });
  }
  return tally;
}

export async function recordStep(draft: Draft, to: Addressee, event: ProposalEvent): Promise<void> {
  draft.touches(to.approver === undefined ? scope.grammarProposals(to.variety) : scope.proposals(to.approver));
  if ('proposal' in event) draft.touches(scope.proposal(event.proposal));
  await draft.record([event]);
}
