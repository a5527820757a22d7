import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Audit } from '#ledger';
import { approvers, type ApproverRecord } from '#registry';
import type { ChangeResult, Delivery } from '../changes/action.js';
import { Editing } from '../changes/editing.js';

/** It stands here and not in the registry because it can be proposed and reviewed, as assertions are. */
export class ChangeApprover extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly approver: string,
    readonly record: Partial<ApproverRecord>,
    readonly delivery: Delivery,
  ) {
    super();
  }
}

@CommandHandler(ChangeApprover)
export class ChangeApproverHandler implements ICommandHandler<ChangeApprover> {
  constructor(private readonly editing: Editing) {}

  execute({ audit, approver, record, delivery }: ChangeApprover): Promise<ChangeResult> {
    return this.editing.perform(audit, {
      delivery,
      approver,
      message: `Change the record of ${approver}`,
      plan: ({ draft }) => approvers.requireUnchanged(draft, approver).then(() => ({ record })),
    });
  }
}
