import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Ledger, type Audit, type Receipt } from '#ledger';
import { scope } from '../scopes.js';
import { Catalogues } from '../varieties/catalogue.js';
import { VarietiesInUse } from '../varieties/in-use.js';
import type { ApproverRecord } from './approver.js';
import { declaring, registerApprover } from './decisions.js';

export class RegisterApprover extends Command<Receipt> {
  constructor(
    readonly audit: Audit,
    readonly label: string,
    readonly record: Partial<ApproverRecord>,
  ) {
    super();
  }
}

@CommandHandler(RegisterApprover)
export class RegisterApproverHandler implements ICommandHandler<RegisterApprover> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  execute({ audit, label, record }: RegisterApprover): Promise<Receipt> {
    return this.ledger.commit(audit, scope.approver(label), `Register ${label}`, async (draft) => {
      const inUse = new VarietiesInUse(draft, await this.catalogues.at(draft));
      const declared = declaring(inUse, record);
      await registerApprover(draft, label, declared);
      await inUse.ensure(declared.varieties ?? []);
    });
  }
}
