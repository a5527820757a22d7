import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Refusal } from '#core';
import { Ledger, type Audit, type Commit, type Draft, type View } from '#ledger';
import { approvers, changeUser, scope, setEditor, users, varieties, writer, type Approver } from '#registry';
import type { ChangeResult, Delivery, Plan } from '../changes/action.js';
import { Editing } from '../changes/editing.js';
import type { Drafting, Recording } from '../changes/record-changes.js';
import { emptyTally } from '../changes/tally.js';
import { documentConflicts, stageAsOf } from '../documents/history.js';
import { factSql, splitFacts } from '../meanings/facts.js';
import { applyPatches, type Patches } from '../patches/apply-patches.js';
import { refuseConflicts } from '../patches/conflicts.js';
import { changeVariety } from '../varieties/change-variety.js';
import { changedIn, editorsBefore, inverseOf, type RecordChange } from './revert-records.js';

const INVERSE = `
  select meaning, string_agg(fact, E'\\n' order by fact) filter (where added = $1) as retract,
         string_agg(fact, E'\\n' order by fact) filter (where removed = $1) as assert
  from (select a.meaning, a.added, a.removed, ${factSql('a')} as fact from assertions a
        where a.added = $1 or a.removed = $1) changed
  group by meaning order by meaning`;

/** Commits the inverse of a revision. It meets the same permissions and rules as making that change by hand would. */
export class Revert extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly revision: number,
    readonly delivery: Delivery,
  ) {
    super();
  }
}

@CommandHandler(Revert)
export class RevertHandler implements ICommandHandler<Revert> {
  constructor(
    private readonly editing: Editing,
    private readonly ledger: Ledger,
  ) {}

  async execute(command: Revert): Promise<ChangeResult> {
    const { audit, revision, delivery } = command;
    const commit = await this.ledger.commitAt(revision);
    const then = await this.ledger.view({ asOf: revision });
    const message = `Revert revision ${revision}: ${commit.message}`.slice(0, 2000);
    const asserting = scopedIn(commit, scope.assertions);
    const variety = scopedIn(commit, scope.grammar);
    const changed = await changedIn(then, approvers);
    const approver = asserting ?? (changed && editorsBefore(changed).length === 0 ? changed.key : undefined);
    const terms = { delivery, message, summary: { reverts: revision }, bulk: true };
    const revertDocuments = async (drafting: Drafting) => {
      await stageAsOf(drafting, revision - 1, revision);
      refuseConflicts(`Reverting revision ${revision}`, await documentConflicts(drafting, revision));
    };
    if (approver === undefined) {
      if (variety === undefined) return this.revertRegistry(command, then, message, changed);
      return this.editing.perform(audit, { ...terms, variety, plan: revertDocuments });
    }

    const plan = async (recording: Recording): Promise<Plan> => {
      await revertDocuments(recording);
      return {
        record: changed && (await inverseOf(recording.draft, approvers, changed)),
        changes:
          asserting === undefined ? undefined : await applyPatches(recording, inverse(recording.draft, revision)),
      };
    };
    return this.editing.perform(audit, { ...terms, approver, plan });
  }

  private async revertRegistry(command: Revert, then: View, message: string, approver?: RecordChange<Approver>) {
    const { audit, revision, delivery } = command;
    const [user, variety] = [await changedIn(then, users), await changedIn(then, varieties)];
    const decide = async (real: Draft) => {
      const draft = delivery.dryRun ? real.sketch() : real;
      await writer(draft);
      if (!user && !variety && !approver) {
        const why = 'Registrations, and the steps of a review, stay on record.';
        throw new Refusal(
          'conflict',
          'nothing-to-revert',
          `Revision ${revision} changed nothing that can be undone. ${why}`,
        );
      }
      if (delivery.propose)
        throw new Refusal(
          'invalid',
          'not-proposable',
          'A change to users, editors or a variety’s record cannot be proposed.',
        );
      if (user) await changeUser(draft, user.key, await inverseOf(draft, users, user));
      if (variety) await changeVariety(draft, variety.key, await inverseOf(draft, varieties, variety));
      if (variety)
        for (const editor of editorsBefore(variety)) await setEditor(draft, varieties, variety.key, ...editor);
      if (approver)
        for (const editor of editorsBefore(approver)) await setEditor(draft, approvers, approver.key, ...editor);
      return { reverts: revision };
    };
    const outcome = await this.ledger.change(audit, { subject: `revert ${revision}`, message, decide });
    return { revision: outcome.revision, ...emptyTally(), problems: [] };
  }
}

/** The name in the commit's first scope of some kind. */
function scopedIn({ scopes }: Commit, scopeOf: (name: string) => string): string | undefined {
  const prefix = scopeOf('');
  return scopes.find((name) => name.startsWith(prefix))?.slice(prefix.length);
}

function inverse(draft: Draft, revision: number): Patches {
  type Row = { meaning: number; retract: string | null; assert: string | null };
  return {
    basis: revision,
    name: `Reverting revision ${revision}`,
    async *batches() {
      for await (const rows of draft.sql.cursor<Row>(INVERSE, [revision])) {
        yield rows.map(({ meaning, retract, assert }) => ({
          meaning,
          retract: splitFacts(retract),
          assert: splitFacts(assert),
        }));
      }
    },
  };
}
