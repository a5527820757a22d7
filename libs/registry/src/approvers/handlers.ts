import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Ledger, type Audit, type Draft, type Receipt } from '#ledger';
import { scope } from '../scopes.js';
import { Catalogues } from '../varieties/catalogue.js';
import { VarietiesInUse } from '../varieties/in-use.js';
import type { ApproverRecord } from './approver.js';
import { approvers } from './approvers.js';
import { changeApprover, registerApprover } from './decisions.js';

abstract class ApproverCommand extends Command<Receipt> {
  constructor(
    readonly audit: Audit,
    readonly label: string,
    readonly record: Partial<ApproverRecord>,
  ) {
    super();
  }
}

export class RegisterApprover extends ApproverCommand {}
export class ChangeApprover extends ApproverCommand {}

@CommandHandler(RegisterApprover)
export class RegisterApproverHandler implements ICommandHandler<RegisterApprover> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  execute({ audit, label, record }: RegisterApprover): Promise<Receipt> {
    return this.ledger.commit(audit, scope.approver(label), `Register ${label}`, async (draft) =>
      registerApprover(draft, label, await declaring(draft, this.catalogues, record)),
    );
  }
}

@CommandHandler(ChangeApprover)
export class ChangeApproverHandler implements ICommandHandler<ChangeApprover> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  execute({ audit, label, record }: ChangeApprover): Promise<Receipt> {
    return this.ledger.commit(audit, scope.approver(label), `Change the record of ${label}`, async (draft) => {
      await changeApprover(draft, label, await declaring(draft, this.catalogues, record));
      await approvers.requireUnchanged(draft, label);
    });
  }
}

/** Turns the names of the declared varieties into UIDs, and adds the default varieties that the store lacks. */
async function declaring(draft: Draft, catalogues: Catalogues, record: Partial<ApproverRecord>) {
  if (!record.varieties) return record;
  const catalogue = await catalogues.at(draft);
  const varieties = [...new Set(record.varieties.map((name) => catalogue.resolve(name)))].sort();
  await new VarietiesInUse(draft, catalogue).ensure(varieties);
  return { ...record, varieties };
}
