import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Ledger, lockReadModels, rebuild, type Commit, type Watch } from '#ledger';
import { approvers, requireApproved, requireEditor, requireSuperuser, scope, users } from '#registry';
import { DocumentKinds } from '../documents/kinds.js';
import { documentsProjection } from '../documents/projection.js';
import { lexiconProjection } from '../meanings/projection.js';

/** Replays the whole log into new tables or, for one approver, its own changesets into its own rows. */
export class RebuildReadModels extends Command<{ revision: number }> {
  constructor(
    readonly actor: string,
    readonly approver: string | undefined,
    readonly watch: Watch,
  ) {
    super();
  }
}

@CommandHandler(RebuildReadModels)
export class RebuildReadModelsHandler implements ICommandHandler<RebuildReadModels> {
  constructor(
    private readonly ledger: Ledger,
    private readonly kinds: DocumentKinds,
  ) {}

  async execute({ actor, approver, watch }: RebuildReadModels): Promise<{ revision: number }> {
    const view = await this.ledger.current();
    const user = await users.get(view, actor);
    requireApproved(user);
    if (approver === undefined) {
      requireSuperuser(user, 'rebuild all read models');
      const { revision } = await rebuild(this.ledger.database, this.ledger.replayer, watch);
      return { revision };
    }
    const record = await approvers.get(view, approver);
    requireEditor(user, 'approver', approver, record);
    await this.replay(record, watch);
    return { revision: (await this.ledger.view()).revision };
  }

  /** Readers see the old rows until the new ones are whole. A commit holds the assertions of one approver only. */
  private replay({ id, label }: { id: number; label: string }, { signal, onProgress }: Watch): Promise<void> {
    return this.ledger.database.longTransaction(async (transaction) => {
      await lockReadModels(transaction);
      await transaction.run('delete from assertions where approver = $1', [id]);
      const kinds = this.kinds.ownedBy('approver');
      const projections = [lexiconProjection, documentsProjection(kinds)];
      await transaction.run('delete from documents where owner = $1 and kind = any($2)', [
        label,
        kinds.map(({ name }) => name),
      ]);
      const own = 'select commit from commits where scopes @> $1 order by revision';
      let done = 0;
      for await (const rows of transaction.cursor<{ commit: Commit }>(own, [[scope.assertions(label)]])) {
        for (const { commit } of rows) {
          signal?.throwIfAborted();
          onProgress?.({ phase: 'replaying', done: done++ });
          await this.ledger.replayer.apply(transaction, commit, projections);
        }
      }
      for (const kind of kinds) await kind.rederive?.(transaction, label);
    });
  }
}
