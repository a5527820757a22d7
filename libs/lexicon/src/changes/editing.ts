import { Injectable } from '@nestjs/common';
import type { Problem } from '#core';
import { Ledger, type Audit, type Draft, type Receipt, type Summary, type Watch } from '#ledger';
import {
  approvers,
  Catalogues,
  changeApprover,
  changesTo,
  declaring,
  editedItem,
  isEmpty,
  registerApprover,
  scope,
  VarietiesInUse,
  writer,
  type Approver,
  type ApproverRecord,
  type NewVariety,
} from '#registry';
import { meaningId, type MeaningRef } from '../meanings/events.js';
import { openProposal } from '../review/open-proposal.js';
import { requireNoReview } from '../review/rules.js';
import type { Changes } from './change.js';
import { differenceIn, type MeaningDifference } from './difference.js';
import { recordChanges, type Recording } from './record-changes.js';
import { Report } from './report.js';
import type { Tally } from './tally.js';

const PREVIEWED_MEANINGS = 1000;

/** What becomes of a change, if it is not simply to be committed, and who hears how it is going. */
export interface Delivery extends Pick<Watch, 'onProgress'> {
  dryRun?: boolean;
  propose?: boolean;
}

export interface Plan {
  changes?: Changes;
  record?: Partial<ApproverRecord>;
}

/** Something that a user does to one approver. */
export interface Action {
  delivery: Delivery;
  approver: string;
  message: string;
  /** Kept in the commit. */
  summary?: Summary;
  /** Whether an approver that does not exist is to be registered. */
  registers?: boolean;
  /** The author, if this is the acceptance of their proposal. */
  proposedBy?: string;
  /** An action of any size. It may take minutes, and does not list the meanings that it makes. */
  bulk?: boolean;
  skipInvalid?: boolean;
  plan(recording: Recording): Promise<Plan>;
}

export interface ChangeResult extends Receipt, Tally {
  problems: Problem[];
  /** The IDs of new meanings, in order. */
  meanings?: number[];
  proposal?: number;
  preview?: MeaningDifference[];
}

type Done = Tally & { made?: MeaningRef[]; record?: Partial<ApproverRecord>; varieties?: NewVariety[] };

/** What one decision has to tell the user, besides what its commit says. */
interface Notes {
  report: Report;
  preview: MeaningDifference[];
}

/** Takes every action the same way: permission, its plan, the rules, and then a commit, a proposal or a preview. */
@Injectable()
export class Editing {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async perform(audit: Audit, action: Action): Promise<ChangeResult> {
    const { approver } = action;
    const { dryRun, propose, onProgress } = action.delivery;
    const message = audit.message ?? action.message;
    let notes: Notes = { report: new Report(), preview: [] };
    const { revision, summary, commit } = await this.ledger.change<Done>(
      propose ? { ...audit, message: `Propose: ${message}` } : audit,
      {
        subject: propose || dryRun ? `${scope.proposals(approver)} ${audit.actor}` : scope.approver(approver),
        message,
        long: action.bulk,
        decide: async (real) => {
          notes = { report: new Report(action.skipInvalid), preview: [] };
          const draft = dryRun ? real.sketch() : real;
          const record = (into: Draft) => this.record(into, action, notes);
          const done = propose ? await openProposal(draft, { ...action, message }, record) : await record(draft);
          onProgress?.({ phase: 'committing', done: 0 });
          return propose ? { ...done, proposes: true } : { ...done, ...action.summary };
        },
      },
    );
    const result = {
      revision,
      asserted: summary.asserted,
      retracted: summary.retracted,
      problems: notes.report.problems,
    };
    if (dryRun) return { ...result, preview: notes.preview };
    if (propose) return { ...result, revision: null, proposal: revision ?? undefined };
    return { ...result, meanings: summary.made?.flatMap((meaning) => (commit ? meaningId(meaning, commit) : [])) };
  }

  private async record(draft: Draft, action: Action, { report, preview }: Notes): Promise<Done> {
    const { approver: label, proposedBy } = action;
    const { dryRun, propose, onProgress } = action.delivery;
    const approver = await admit(draft, action);
    const varieties = new VarietiesInUse(draft, await this.catalogues.at(draft), proposedBy);
    const made: MeaningRef[] | undefined = action.bulk || propose ? undefined : [];
    const recording: Recording = {
      draft,
      approver: { label, id: approver?.id ?? null },
      varieties,
      report,
      onProgress,
      onRecorded(change, meaning) {
        if (change.meaning === null) made?.push(meaning);
        if (dryRun && preview.length < PREVIEWED_MEANINGS) preview.push(differenceIn(change, label));
      },
    };

    const { changes, record: wanted = {} } = await action.plan(recording);
    const declared = declaring(varieties, wanted);
    const record = approver ? changesTo<ApproverRecord>(approver, declared) : declared;
    if (approver && !propose && !proposedBy && !dryRun) {
      requireNoReview(approver, await writer(draft), { record, assertions: changes !== undefined });
    }
    if (!approver) await registerApprover(draft, label, record);
    else if (!propose && !isEmpty(record)) await changeApprover(draft, label, record);
    if (!propose) await varieties.ensure(record.varieties ?? []);
    const tally = await recordChanges(recording, changes ?? { batches: () => [] });
    if (!propose) return { ...tally, made };
    return { ...tally, record: isEmpty(record) ? undefined : record, varieties: varieties.brought };
  }
}

/** Checks that the user may do this, and gives the approver unless it is still to be registered. */
async function admit(draft: Draft, action: Action): Promise<Approver | undefined> {
  const { approver: label, registers, bulk } = action;
  const { propose } = action.delivery;
  await writer(draft);
  if (registers && !propose && !(await approvers.find(draft, label))) return undefined;
  const approver = await (propose ? approvers.get(draft, label) : editedItem(draft, approvers, label));
  if (bulk) await requireAssertionsUnchanged(draft, label);
  return approver;
}

/** An action of any size may overwrite anything, so its `If-Match` is about all that the approver asserts. */
async function requireAssertionsUnchanged(draft: Draft, label: string): Promise<void> {
  if (draft.audit.unchangedSince === undefined) return;
  const { changed } = await draft.sql.one<{ changed: number }>(
    'select coalesce(max(revision), 0) as changed from commits where revision <= $1 and scopes @> $2',
    [draft.revision, [scope.assertions(label)]],
  );
  draft.requireUnchanged(`What ${label} asserts`, changed);
}
