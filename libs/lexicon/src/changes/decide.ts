import { Refusal } from '#core';
import type { Draft } from '#ledger';
import {
  approvers,
  changeApprover,
  changesTo,
  declaring,
  editedItem,
  isEmpty,
  registerApprover,
  scope,
  varieties,
  writer,
  type Approver,
  type ApproverRecord,
  type NewVariety,
} from '#registry';
import { checkDocuments, recordDocuments, type DocumentTerms } from '../documents/record-documents.js';
import type { MeaningRef } from '../meanings/events.js';
import { checkReview } from '../review/rules.js';
import type { Action, ApproverAction, Preview, VarietyAction } from './action.js';
import { differenceIn } from './difference.js';
import { recordChanges, type Drafting, type Recording } from './record-changes.js';
import type { Report } from './report.js';
import { emptyTally, type Tally } from './tally.js';

/** A difference may be one word, or a passage of a text with its encoding. */
const PREVIEWED = { differences: 1000, characters: 4_000_000 };

/** What a commit, or a proposal, says that its action did. */
export type Done = Tally & {
  made?: MeaningRef[];
  registered?: string;
  record?: Partial<ApproverRecord>;
  varieties?: NewVariety[];
};

/** What one decision has to tell the user besides. */
export interface Notes {
  report: Report;
  preview: Preview;
}

/** Plans an action, checks it, and records its events: the approver's record, then documents, then meanings. */
export async function decide(drafting: Drafting, action: Action, preview: Preview): Promise<Done> {
  const { dryRun, propose } = action.delivery;
  await writer(drafting.draft);
  let shown = 0;
  const show = (difference: () => Preview[number]) => {
    if (!dryRun || preview.length === PREVIEWED.differences || shown > PREVIEWED.characters) return;
    preview.push(difference());
    shown += JSON.stringify(preview.at(-1)).length;
  };
  const terms: DocumentTerms = {
    approver: action.approver,
    proposing: propose,
    onRecorded: dryRun ? (difference) => show(() => difference) : undefined,
  };
  const done = await (action.approver === undefined
    ? decideForVariety(drafting, action, terms)
    : decideForApprover(drafting, action, terms, show));
  return propose ? { ...done, varieties: drafting.varieties.brought } : done;
}

async function decideForVariety(drafting: Drafting, action: VarietyAction, terms: DocumentTerms): Promise<Done> {
  const { draft, report } = drafting;
  // A variety that does not exist yet has nobody to propose to, and will have this user as its editor.
  if (terms.proposing) await varieties.get(draft, action.variety);
  else if (drafting.varieties.catalogue.get(action.variety)) await editedItem(draft, varieties, action.variety);
  await action.plan(drafting);
  const any = await checkDocuments(drafting, terms);
  report.refuseIfFailed();
  return { ...emptyTally(), documents: any ? await recordDocuments(drafting, terms) : undefined };
}

async function decideForApprover(
  drafting: Drafting,
  action: ApproverAction,
  terms: DocumentTerms,
  show: (difference: () => Preview[number]) => unknown,
): Promise<Done> {
  const { draft, report } = drafting;
  const { approver: label, proposedBy } = action;
  const { dryRun, propose } = action.delivery;
  const approver = await admit(draft, action);
  const made: MeaningRef[] | undefined = action.bulk || propose ? undefined : [];
  const recording: Recording = {
    ...drafting,
    approver: { label, id: approver?.id ?? null },
    onRecorded(change, meaning) {
      if (change.meaning === null) made?.push(meaning);
      show(() => differenceIn(change, label));
    },
  };

  const { changes, record: wanted = {} } = await action.plan(recording);
  const declared = declaring(drafting.varieties, wanted);
  const record = approver ? changesTo<ApproverRecord>(approver, declared) : declared;
  if (approver && !propose && !proposedBy) {
    const assertions = changes !== undefined || drafting.documents.any;
    const [need] = checkReview(approver, await writer(draft), { record, assertions });
    if (need && !dryRun) throw new Refusal('forbidden', need.code, need.message);
    if (need) report.add([need]);
  }
  if (!approver) await registerApprover(draft, label, record);
  else if (!propose && !isEmpty(record)) await changeApprover(draft, label, record);
  if (!propose) await drafting.varieties.ensure(record.varieties ?? []);

  const any = await checkDocuments({ ...drafting, changes }, terms);
  const documents = any && !report.failed ? await recordDocuments(drafting, terms) : undefined;
  const tally = await recordChanges(recording, changes ?? { batches: () => [] });
  const registered = approver ? undefined : label;
  return { ...tally, documents, made, registered, record: propose && !isEmpty(record) ? record : undefined };
}

/** Checks that the user may do this, and gives the approver unless it is still to be registered. */
async function admit(draft: Draft, action: ApproverAction): Promise<Approver | undefined> {
  const { approver: label, registers, bulk } = action;
  const { propose } = action.delivery;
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
