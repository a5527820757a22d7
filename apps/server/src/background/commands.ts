import { stat } from 'node:fs/promises';
import type { Command } from '@nestjs/cqrs';
import { AddText, EncodeText, findText, LoadStatements, RetractText, SetUpEnglish, TrainTagger } from '#corpus';
import { LARGE_EVENTS, type Commit, type View } from '#ledger';
import { AcceptProposal, ImportFile, RebuildReadModels, RestoreApprover, Revert, type Delivery } from '#lexicon';
import { ImportDexonline, LearnFile } from '#paradigms';
import { Restore, scope } from '#registry';
import { approverOfImport, findProfile, ImportProfile, RetractProfile } from '#tsdb';

/** A smaller file is imported in about the time that the thread takes to start. */
export const LARGE_BYTES = 512 * 1024;
/** About as many as a text of that size has. */
const LARGE_UNITS = 100_000;

export interface Weight {
  large: boolean;
  /** The subject of its change, if other writers could make it decide again. */
  subject?: string;
}

interface Kind {
  type: new (...fields: never[]) => Command<unknown>;
  weigh(command: Command<unknown>, view: View): Promise<Weight>;
}

const EVENTS_IN_SCOPES = `
  select coalesce(sum((commit->'changeset'->>'events')::int), 0) as events
  from commits where scopes @> $1 and revision > $2`;
const ALL_EVENTS = 'select events from checkpoint';
const COMMIT = 'select commit from commits where revision = $1';
const PROPOSAL = `
  select approver, (proposed->'changeset'->>'events')::int as events from proposals where id = $1`;

/**
 * The commands that can run in the background thread, each with a quick guess at its size. A guess refuses nothing:
 * that is for the handler.
 */
const KINDS = [
  kind(ImportFile, async ({ upload, approver, options }, view) => ({
    large: (await isLargeFile(upload.path)) || (!options.add && (await hasLargeHistory(view, approver))),
    subject: subjectOf(approver, options),
  })),
  kind(ImportProfile, async ({ upload, options }, view) => {
    const approver = await approverOfImport(view, options);
    return {
      large: (await isLargeFile(upload.path)) || (await hasLargeHistory(view, approver)),
      subject: subjectOf(approver, options),
    };
  }),
  kind(RetractProfile, async ({ name, delivery }, view) => {
    const approver = (await findProfile(view, name))?.approver;
    return {
      large: approver !== undefined && (await hasLargeHistory(view, approver)),
      subject: subjectOf(approver, delivery),
    };
  }),
  kind(ImportDexonline, async ({ upload }) => ({ large: await isLargeFile(upload.path) })),
  // Learning holds every row at once, which the thread's heap has no room for. It gives way to requests as it goes.
  kind(LearnFile, () => Promise.resolve({ large: false })),
  kind(SetUpEnglish, () => Promise.resolve({ large: true })),
  kind(TrainTagger, () => Promise.resolve({ large: true })),
  kind(LoadStatements, async ({ upload }) => ({ large: await isLargeFile(upload.path) })),
  kind(AddText, async ({ upload }) => ({ large: await isLargeFile(upload.path) })),
  kind(EncodeText, ({ name, delivery }, view) => weighText(view, name, delivery)),
  kind(RetractText, ({ name, delivery }, view) => weighText(view, name, delivery)),
  kind(RestoreApprover, async ({ approver, to, delivery }, view) => ({
    large: await hasLargeHistory(view, approver, to instanceof Date ? 0 : to),
    subject: subjectOf(approver, delivery),
  })),
  kind(Revert, async ({ revision, delivery }, { sql }) => {
    const { commit } = (await sql.first<{ commit: Commit }>(COMMIT, [revision])) ?? {};
    const prefix = scope.assertions('');
    const approver = commit?.scopes.find((name) => name.startsWith(prefix))?.slice(prefix.length);
    return { large: (commit?.changeset.events ?? 0) > LARGE_EVENTS, subject: subjectOf(approver, delivery) };
  }),
  kind(AcceptProposal, async ({ id, delivery }, { sql }) => {
    const proposal = await sql.first<{ approver: string | null; events: number }>(PROPOSAL, [id]);
    return { large: (proposal?.events ?? 0) > LARGE_EVENTS, subject: subjectOf(proposal?.approver, delivery) };
  }),
  kind(RebuildReadModels, async ({ approver }, view) => ({
    large: approver
      ? await hasLargeHistory(view, approver)
      : (await view.sql.one<{ events: number }>(ALL_EVENTS)).events > LARGE_EVENTS,
  })),
  kind(Restore, async ({ path }) => ({ large: await isLargeFile(path) })),
];

export function kindNamed(name: string): Kind {
  const found = KINDS.find(({ type }) => type.name === name);
  if (!found) throw new Error(`${name} is not among the commands that can run in the background`);
  return found;
}

function kind<C extends Command<unknown>>(
  type: new (...fields: never[]) => C,
  weigh: (command: C, view: View) => Promise<Weight>,
): Kind {
  return { type, weigh };
}

async function isLargeFile(path: string): Promise<boolean> {
  return (await stat(path)).size > LARGE_BYTES;
}

async function hasLargeHistory({ sql }: View, approver: string, after = 0): Promise<boolean> {
  const { events } = await sql.one<{ events: number }>(EVENTS_IN_SCOPES, [[scope.assertions(approver)], after]);
  return events > LARGE_EVENTS;
}

async function weighText(view: View, name: string, delivery: Delivery): Promise<Weight> {
  const text = await findText(view, name);
  return { large: (text?.units ?? 0) > LARGE_UNITS, subject: subjectOf(text?.approver, delivery) };
}

function subjectOf(approver: string | null | undefined, { dryRun, propose }: Delivery): string | undefined {
  return approver && !dryRun && !propose ? scope.approver(approver) : undefined;
}
