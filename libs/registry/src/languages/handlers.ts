import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Ledger, type Audit, type Receipt } from '#ledger';
import { requireSuperuser } from '../editors/rules.js';
import { scope } from '../scopes.js';
import { writer } from '../users/users.js';
import type { LanguageCode } from './codes.js';
import { languages } from './languages.js';

/** For a code that ISO 639 has retired, or has assigned since this release. */
export class AddLanguageCode extends Command<Receipt> {
  constructor(
    readonly audit: Audit,
    readonly language: LanguageCode,
  ) {
    super();
  }
}

@CommandHandler(AddLanguageCode)
export class AddLanguageCodeHandler implements ICommandHandler<AddLanguageCode> {
  constructor(private readonly ledger: Ledger) {}

  execute({ audit, language }: AddLanguageCode): Promise<Receipt> {
    const { code } = language;
    return this.ledger.commit(audit, scope.language(code), `Add the language code ${code}`, async (draft) => {
      requireSuperuser(await writer(draft), 'add a language code');
      await languages.requireVacant(draft, code);
      await languages.record(draft, [{ type: 'LanguageCodeAdded', language }]);
    });
  }
}
