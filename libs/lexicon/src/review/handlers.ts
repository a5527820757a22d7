import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Ledger, type Audit, type Draft, type Receipt } from '#ledger';
import { approvers, scope, writer } from '#registry';
import { Editing, type ChangeResult, type Delivery } from '../changes/editing.js';
import { applyPatches } from '../patches/apply-patches.js';
import { refuseConflicts } from '../patches/conflicts.js';
import { bringVarieties, recordConflicts } from './conflicts.js';
import { VERDICT_EVENTS, type Verdict } from './events.js';
import { recordStep } from './open-proposal.js';
import { getProposal, patchesIn } from './proposals.js';
import { requireMayComment, requireMayDecide } from './rules.js';

/** Checks the proposal again, against the permissions, assertions and rules of this moment, and commits it. */
export class AcceptProposal extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly id: number,
    readonly reason: string | undefined,
    readonly delivery: Omit<Delivery, 'propose'>,
  ) {
    super();
  }
}

/** A comment, or a verdict that changes no assertion. */
export class AnswerProposal extends Command<Receipt> {
  constructor(
    readonly audit: Audit,
    readonly id: number,
    readonly answer: { comment: string } | { verdict: 'rejected' | 'withdrawn'; reason?: string },
  ) {
    super();
  }
}

@CommandHandler(AcceptProposal)
export class AcceptProposalHandler implements ICommandHandler<AcceptProposal> {
  constructor(
    private readonly editing: Editing,
    private readonly ledger: Ledger,
  ) {}

  async execute({ audit, id, reason, delivery }: AcceptProposal): Promise<ChangeResult> {
    const { author, proposed } = await getProposal(await this.ledger.current(), id);
    const { approver, message, basis, changeset, summary } = proposed;
    const batches = () => patchesIn(this.ledger.replayer.events(changeset, 0));
    return this.editing.perform(audit, {
      delivery,
      approver,
      message,
      summary: { ...summary, proposal: id },
      proposedBy: author,
      bulk: true,
      plan: async (recording) => {
        const { draft } = recording;
        await close(draft, id, 'accepted', reason);
        await writer(draft, author);
        const conflicts = [
          ...(await recordConflicts(draft, proposed)),
          ...bringVarieties(recording.varieties, proposed),
        ];
        refuseConflicts(`Proposal ${id}`, conflicts);
        draft.credit(author);
        return {
          record: proposed.record,
          changes: await applyPatches(recording, { basis, name: `Proposal ${id}`, batches }),
        };
      },
    });
  }
}

@CommandHandler(AnswerProposal)
export class AnswerProposalHandler implements ICommandHandler<AnswerProposal> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ audit, id, answer }: AnswerProposal): Promise<Receipt> {
    const verb = 'comment' in answer ? 'Comment on' : { rejected: 'Reject', withdrawn: 'Withdraw' }[answer.verdict];
    const { revision } = await this.ledger.change(audit, {
      subject: scope.proposal(id),
      message: `${verb} proposal ${id}`,
      decide: async (draft) => {
        await ('comment' in answer
          ? comment(draft, id, answer.comment)
          : close(draft, id, answer.verdict, answer.reason));
        return { proposal: id };
      },
    });
    return { revision };
  }
}

async function partiesTo(draft: Draft, id: number) {
  const user = await writer(draft);
  const proposal = await getProposal(draft, id);
  return { user, proposal, approver: await approvers.relyOn(draft, proposal.proposed.approver) };
}

async function comment(draft: Draft, id: number, text: string): Promise<void> {
  const { user, proposal, approver } = await partiesTo(draft, id);
  requireMayComment(user, proposal, approver);
  await recordStep(draft, approver.label, { type: 'ProposalCommented', proposal: id, text });
}

async function close(draft: Draft, id: number, verdict: Verdict, reason?: string): Promise<void> {
  draft.reliesOn(scope.proposal(id));
  const { user, proposal, approver } = await partiesTo(draft, id);
  requireMayDecide(verdict, user, proposal, approver);
  await recordStep(draft, approver.label, { type: VERDICT_EVENTS[verdict], proposal: id, reason });
}
