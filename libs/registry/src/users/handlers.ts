import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Ledger, type Audit, type Receipt } from '#ledger';
import { scope } from '../scopes.js';
import { changeUser, enrolUser } from './decisions.js';
import type { UserRecord } from './user.js';
import { users } from './users.js';

abstract class UserCommand extends Command<Receipt> {
  constructor(
    readonly audit: Audit,
    readonly alias: string,
    readonly record: Partial<UserRecord>,
  ) {
    super();
  }
}

export class EnrolUser extends UserCommand {}
export class ChangeUser extends UserCommand {}

@CommandHandler(EnrolUser)
export class EnrolUserHandler implements ICommandHandler<EnrolUser> {
  constructor(private readonly ledger: Ledger) {}

  execute({ audit, alias, record }: EnrolUser): Promise<Receipt> {
    return this.ledger.commit(audit, scope.user(alias), `Enrol ${alias}`, (draft) => enrolUser(draft, alias, record));
  }
}

@CommandHandler(ChangeUser)
export class ChangeUserHandler implements ICommandHandler<ChangeUser> {
  constructor(private readonly ledger: Ledger) {}

  execute({ audit, alias, record }: ChangeUser): Promise<Receipt> {
    return this.ledger.commit(audit, scope.user(alias), `Change the user ${alias}`, async (draft) => {
      await changeUser(draft, alias, record);
      await users.requireUnchanged(draft, alias);
    });
  }
}
