import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Ledger, type Audit, type Draft, type LedgerEvent, type Receipt } from '#ledger';
import { approvers } from '../approvers/approvers.js';
import type { Register } from '../register.js';
import { Catalogues } from '../varieties/catalogue.js';
import { varieties } from '../varieties/varieties.js';
import { setEditor, type Edited } from './decisions.js';
import type { EditorEvent } from './events.js';

/** Permits a user to edit an approver or a variety, or revokes that. */
export class SetEditor extends Command<Receipt> {
  constructor(
    readonly audit: Audit,
    readonly of: { approver: string } | { variety: string },
    readonly user: string,
    readonly permitted: boolean,
  ) {
    super();
  }
}

@CommandHandler(SetEditor)
export class SetEditorHandler implements ICommandHandler<SetEditor> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute(command: SetEditor): Promise<Receipt> {
    const { of } = command;
    if ('approver' in of) return this.set(command, approvers, of.approver);
    return this.set(command, varieties, (await this.catalogues.at(await this.ledger.current())).resolve(of.variety));
  }

  private set<Item extends Edited, Event extends LedgerEvent>(
    { audit, user, permitted }: SetEditor,
    register: Register<Item, Event | EditorEvent>,
    key: string,
  ): Promise<Receipt> {
    const message = permitted ? `Permit ${user} to edit ${key}` : `Revoke ${user} as an editor of ${key}`;
    return this.ledger.commit(audit, register.definition.scope(key), message, async (draft: Draft) => {
      await setEditor(draft, register, key, user, permitted);
      await register.requireUnchanged(draft, key);
    });
  }
}
