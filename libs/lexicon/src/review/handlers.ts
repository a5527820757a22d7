import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Ledger, type Audit, type Draft, type Receipt } from '#ledger';
import { approvers, scope, varieties, writer } from '#registry';
import type { ChangeResult, Delivery, Plan } from '../changes/action.js';
import { Editing } from '../changes/editing.js';
import type { Drafting, Recording } from '../changes/record-changes.js';
import { documentConflicts, stageProposed } from '../documents/history.js';
import { applyPatches } from '../patches/apply-patches.js';
import { refuseConflicts } from '../patches/conflicts.js';
import { bringVarieties, recordConflicts } from './conflicts.js';
import { VERDICT_EVENTS, type Verdict } from './events.js';
import { recordStep } from './open-proposal.js';
import { getProposal, patchesIn } from './proposals.js';
import { requireMayComment, requireMayDecide, type Decider } from './rules.js';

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

  async execute(command: AcceptProposal): Promise<ChangeResult> {
    const { id, delivery } = command;
    // The commit is the author's, and so is its message. What the reviewer says goes with the verdict.
    const { message: remark, ...audit } = command.audit;
    const reason = command.reason ?? remark;
    const { author, proposed } = await getProposal(await this.ledger.current(), id);
    const { message, basis, changeset, summary, documents } = proposed;
    const name = `Proposal ${id}`;
    const events = () => this.ledger.replayer.events(changeset, 0);
    const terms = { delivery, message, summary: { ...summary, proposal: id }, proposedBy: author, bulk: true };

    const accept = async (drafting: Drafting) => {
      const { draft } = drafting;
      await close(draft, id, 'accepted', reason);
      await writer(draft, author);
      if (documents) await stageProposed(drafting, events());
      refuseConflicts(name, [
        ...(await recordConflicts(draft, proposed)),
        ...bringVarieties(drafting.varieties, proposed),
        ...(await documentConflicts(drafting, basis)),
      ]);
      draft.credit(author);
    };
    if (proposed.approver === undefined)
      return this.editing.perform(audit, { ...terms, variety: proposed.variety, plan: accept });

    const plan = async (recording: Recording): Promise<Plan> => {
      await accept(recording);
      const changes = await applyPatches(recording, { basis, name, batches: () => patchesIn(events()) });
      return { record: proposed.record, changes };
    };
    return this.editing.perform(audit, { ...terms, approver: proposed.approver, plan });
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
  const { proposed } = proposal;
  const decider: Decider =
    proposed.approver === undefined
      ? { ...(await varieties.relyOn(draft, proposed.variety)), noun: 'variety', name: proposed.variety }
      : { ...(await approvers.relyOn(draft, proposed.approver)), noun: 'approver', name: proposed.approver };
  return { user, proposal, decider };
}

async function comment(draft: Draft, id: number, text: string): Promise<void> {
  const { user, proposal, decider } = await partiesTo(draft, id);
  requireMayComment(user, proposal, decider);
  await recordStep(draft, proposal.proposed, { type: 'ProposalCommented', proposal: id, text });
}

async function close(draft: Draft, id: number, verdict: Verdict, reason?: string): Promise<void> {
  draft.reliesOn(scope.proposal(id));
  const { user, proposal, decider } = await partiesTo(draft, id);
  requireMayDecide(verdict, user, proposal, decider);
  await recordStep(draft, proposal.proposed, { type: VERDICT_EVENTS[verdict], proposal: id, reason });
}
