import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Ledger, type Audit } from '#ledger';
import { Editing, type ChangeResult, type Delivery } from '#lexicon';
import { requireOwnName } from './check.js';
import { profileRows, profiles } from './kinds.js';
import { keyPrefix } from './profile.js';
import { openProfile } from './stored.js';

/** Retracts a profile and its rows. Its history stays, and its name is free again. */
export class RetractProfile extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly name: string,
    readonly delivery: Delivery,
  ) {
    super();
  }
}

/** A request that is repeated with its idempotency key must reach the ledger, though the profile is gone. */
const LAST_HELD = `
  select added from documents where kind = '${profiles.name}' and key = $1 order by added desc limit 1`;

@CommandHandler(RetractProfile)
export class RetractProfileHandler implements ICommandHandler<RetractProfile> {
  constructor(
    private readonly editing: Editing,
    private readonly ledger: Ledger,
  ) {}

  async execute({ audit, name, delivery }: RetractProfile): Promise<ChangeResult> {
    const { sql, revision } = await this.ledger.current();
    const last = await sql.first<{ added: number }>(LAST_HELD, [name]);
    const { approver } = await openProfile({ sql, revision: last?.added ?? revision }, name);
    return this.editing.perform(audit, {
      approver,
      message: `Retract the profile ${name}`,
      delivery,
      bulk: true,
      async plan(recording) {
        await openProfile(recording.draft, name);
        await requireOwnName(recording, approver, name);
        await recording.documents.retract(profiles, approver, name);
        await recording.documents.retractOthersUnder(profileRows, approver, keyPrefix(name));
        return {};
      },
    });
  }
}
