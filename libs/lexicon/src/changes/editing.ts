import { Injectable } from '@nestjs/common';
import type { Problem } from '#core';
import { Ledger, type Audit, type Draft, type Receipt, type Summary, type Watch } from '#ledger';
import {
  approvers,
  Catalogues,
  changeApprover,
  editedItem,
  registerApprover,
  scope,
  VarietiesInUse,
  type ApproverRecord,
} from '#registry';
import { meaningId, type MeaningRef } from '../meanings/events.js';
import type { Changes } from './change.js';
import { recordChanges, type Recording } from './record-changes.js';
import { Report } from './report.js';
import type { Tally } from './tally.js';

/** Something that a user does to the assertions of one approver. */
export interface Action extends Pick<Watch, 'onProgress'> {
  approver: string;
  message: string;
  /** If given, it is set on the approver, which is registered if it is new. */
  record?: Partial<ApproverRecord>;
  /** Kept in the commit. */
  summary?: Summary;
  /** An action of any size. It may take minutes, and does not list the meanings that it makes. */
  bulk?: boolean;
  skipInvalid?: boolean;
  changes(recording: Recording): Promise<Changes>;
}

export interface ChangeResult extends Receipt, Tally {
  problems: Problem[];
  /** The IDs of new meanings, in order. */
  meanings?: number[];
}

type Done = Tally & { made?: MeaningRef[] };

/** Takes every action the same way: permission, then its changes, then the rules, then one commit. */
@Injectable()
export class Editing {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async perform(audit: Audit, action: Action): Promise<ChangeResult> {
    let report = new Report();
    const { revision, summary, commit } = await this.ledger.change<Done>(audit, {
      subject: scope.approver(action.approver),
      message: action.message,
      long: action.bulk,
      decide: async (draft) => {
        report = new Report(action.skipInvalid);
        const done = await this.record(draft, action, await admit(draft, action), report);
        action.onProgress?.({ phase: 'committing', done: 0 });
        return { ...done, ...action.summary };
      },
    });
    const { asserted, retracted, made } = summary;
    const meanings = made?.flatMap((meaning) => (commit ? meaningId(meaning, commit) : []));
    return { revision, asserted, retracted, problems: report.problems, meanings };
  }

  private async record(draft: Draft, action: Action, id: number | null, report: Report): Promise<Done> {
    const made: MeaningRef[] | undefined = action.bulk ? undefined : [];
    const recording: Recording = {
      draft,
      approver: { label: action.approver, id },
      varieties: new VarietiesInUse(draft, await this.catalogues.at(draft)),
      report,
      onProgress: action.onProgress,
      onRecorded: (change, meaning) => change.meaning ?? made?.push(meaning),
    };
    return { ...(await recordChanges(recording, await action.changes(recording))), made };
  }
}

/** Checks that the user may change the approver, and gives its ID unless this registers it. */
async function admit(draft: Draft, { approver: label, record, bulk }: Action): Promise<number | null> {
  if (record && !(await approvers.find(draft, label))) {
    await registerApprover(draft, label, record);
    return null;
  }
  const { id } = await editedItem(draft, approvers, label);
  if (bulk) await requireApproverUnchanged(draft, label);
  if (record) await changeApprover(draft, label, record);
  return id;
}

/** An action of any size may overwrite anything, so its `If-Match` is about all that the approver asserts. */
async function requireApproverUnchanged(draft: Draft, label: string): Promise<void> {
  if (draft.audit.unchangedSince === undefined) return;
  const { changed } = await draft.sql.one<{ changed: number }>(
    'select coalesce(max(revision), 0) as changed from commits where revision <= $1 and scopes @> $2',
    [draft.revision, [scope.assertions(label)]],
  );
  draft.requireUnchanged(`What ${label} asserts`, changed);
}
