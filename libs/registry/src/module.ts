import { Module } from '@nestjs/common';
import { Accounts } from './accounts/accounts.js';
import { RegisterApproverHandler } from './approvers/handlers.js';
import { BackUpHandler, RestoreHandler } from './backup/handlers.js';
import { SetEditorHandler } from './editors/handlers.js';
import { AddLanguageCodeHandler } from './languages/handlers.js';
import { GetItemHandler, ListItemsHandler } from './queries.js';
import { ChangeUserHandler, EnrolUserHandler } from './users/handlers.js';
import { Catalogues } from './varieties/catalogue.js';
import { AddVarietyHandler } from './varieties/handlers.js';

@Module({
  providers: [
    Accounts,
    Catalogues,
    AddLanguageCodeHandler,
    AddVarietyHandler,
    BackUpHandler,
    RestoreHandler,
    ChangeUserHandler,
    EnrolUserHandler,
    GetItemHandler,
    ListItemsHandler,
    RegisterApproverHandler,
    SetEditorHandler,
  ],
  exports: [Accounts, Catalogues],
})
export class RegistryModule {}
