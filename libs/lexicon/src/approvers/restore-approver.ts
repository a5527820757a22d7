import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Ledger, type Audit, type When } from '#ledger';
import { ApproverRecord, approvers } from '#registry';
import type { Changes } from '../changes/change.js';
import type { ChangeResult, Delivery } from '../changes/action.js';
import { Editing } from '../changes/editing.js';
import type { Recording } from '../changes/record-changes.js';
import { stageAsOf } from '../documents/history.js';
import { changedBetween, factsBetween, type FactsBetween } from '../history/between.js';
import { splitFacts } from '../meanings/facts.js';

/** Who may edit it, and whether they need review, are not part of what an approver says. */
const Description = ApproverRecord.omit({ needsReview: true }).strip();

/** Makes an approver say again what it said then. As of revision 0 it said nothing, so that withdraws it whole. */
export class RestoreApprover extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly approver: string,
    readonly to: NonNullable<When['asOf']>,
    readonly delivery: Delivery,
  ) {
    super();
  }
}

@CommandHandler(RestoreApprover)
export class RestoreApproverHandler implements ICommandHandler<RestoreApprover> {
  constructor(
    private readonly editing: Editing,
    private readonly ledger: Ledger,
  ) {}

  async execute({ audit, approver, to, delivery }: RestoreApprover): Promise<ChangeResult> {
    const then = await this.ledger.view({ asOf: to });
    const earlier = await approvers.find(then, approver);
    return this.editing.perform(audit, {
      delivery,
      approver,
      message: then.revision === 0 ? `Withdraw ${approver}` : `Restore ${approver} to revision ${then.revision}`,
      bulk: true,
      plan: async (recording) => {
        await stageAsOf(recording, then.revision, recording.draft.revision, approver);
        return { changes: changesBack(recording, then.revision), record: earlier && Description.parse(earlier) };
      },
    });
  }
}

function changesBack({ draft, approver }: Recording, revision: number): Changes {
  const statement = factsBetween(`${changedBetween('$2', '$1')} and a.approver = $3`);
  return {
    async *batches() {
      const values = [draft.revision, revision, approver.id];
      for await (const rows of draft.sql.cursor<FactsBetween>(statement, values)) {
        yield rows.map(({ meaning, from, to }) => ({
          meaning,
          before: splitFacts(from),
          after: splitFacts(to),
          place: {},
        }));
      }
    },
  };
}
