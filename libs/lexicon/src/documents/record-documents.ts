import type { Place } from '#core';
import { held } from '#ledger';
import { editedItem, scope, varieties } from '#registry';
import type { Drafting } from '../changes/record-changes.js';
import { checkCharacters } from '../changes/rules.js';
import { documentDifference, type DocumentChange, type DocumentDifference, type DocumentTally } from './difference.js';
import type { DocumentEvent } from './kinds.js';

const BEFORE = `documents d on (d.kind, d.owner, d.key) = (s.kind, s.owner, s.key) and ${held('d')}`;

const DROP_UNCHANGED = `
  delete from staged_documents gone using staged_documents s left join ${BEFORE}
  where (gone.kind, gone.owner, gone.key) = (s.kind, s.owner, s.key) and s.content is not distinct from d.content`;

const OWNERS = `
  select distinct s.kind, s.owner, coalesce(s.variety, d.variety) as variety from staged_documents s left join ${BEFORE}
  order by 1, 2, 3`;

const CHANGES = `
  select s.kind, s.owner, s.key, d.content::text as before, s.content::text as after
  from staged_documents s left join ${BEFORE} order by s.kind, s.owner, s.key`;

export interface DocumentTerms {
  /** The one approver whose documents the action may change. */
  approver?: string;
  /** A proposal is made by anyone; its acceptance needs the rights. */
  proposing?: boolean;
  onRecorded?: (difference: DocumentDifference) => void;
}

/** Drops the staged documents that change nothing, and checks the rest for permissions and rules. Gives if any are left. */
export async function checkDocuments(drafting: Drafting, { approver, proposing }: DocumentTerms): Promise<boolean> {
  const { draft, documents, varieties: inUse, report } = drafting;
  if (!documents.any) return false;
  await draft.sql.run('analyze staged_documents');
  await draft.sql.run(DROP_UNCHANGED, [draft.revision]);
  const groups = await draft.sql.rows<{ kind: string; owner: string; variety: string | null }>(OWNERS, [
    draft.revision,
  ]);

  for (const { kind, owner, variety } of groups) {
    if (documents.kinds.named(kind).owner === 'variety') {
      inUse.rulesOf(owner);
      if (!proposing && inUse.catalogue.get(owner)) await editedItem(draft, varieties, owner);
      // What approvers assert in a variety rests on its grammar, so each kind of change relies on the other.
      for (const name of [scope.grammar(owner), scope.usage(owner)]) draft.reliesOn(name);
      draft.touches(scope.grammar(owner));
    } else {
      if (owner !== approver) throw new Error(`An action on ${approver ?? 'a variety'} staged a ${kind} of ${owner}`);
      draft.reliesOn(scope.assertions(owner));
      draft.touches(scope.assertions(owner));
      if (variety === null) continue;
      draft.reliesOn(scope.grammar(variety));
      draft.touches(scope.usage(variety));
      if (inUse.rulesOf(variety).approvedCharacters.length > 0) await checkExpressions(drafting, kind, variety);
    }
  }
  for (const check of new Set(groups.map(({ kind }) => documents.kinds.named(kind).check))) await check?.(drafting);
  if (!report.failed) {
    await inUse.ensure(
      groups.flatMap(({ kind, owner, variety }) =>
        documents.kinds.named(kind).owner === 'variety' ? owner : (variety ?? []),
      ),
    );
  }
  return groups.length > 0;
}

async function checkExpressions({ draft, varieties, report }: Drafting, kind: string, variety: string): Promise<void> {
  const statement = 'select text, place from staged_documents where kind = $1 and variety = $2 order by key';
  for await (const rows of draft.sql.cursor<{ text: string; place: Place }>(statement, [kind, variety])) {
    for (const { text, place } of rows) {
      report.add(checkCharacters(varieties.rulesOf(variety), text).map((found) => ({ ...found, ...place })));
    }
  }
}

/** Records an event for each document that `checkDocuments` left. */
export async function recordDocuments(
  { draft, documents }: Drafting,
  { onRecorded }: DocumentTerms,
): Promise<DocumentTally> {
  const tally: DocumentTally = {};
  type Row = Omit<DocumentChange, 'before' | 'after'> & { before: string | null; after: string | null };
  for await (const rows of draft.sql.cursor<Row>(CHANGES, [draft.revision])) {
    const events = rows.map((row): DocumentEvent => {
      const kind = documents.kinds.named(row.kind);
      const after = JSON.parse(row.after ?? 'null') as object | null;
      const direction = after ? 'asserted' : 'retracted';
      (tally[kind.name] ??= { asserted: 0, retracted: 0 })[direction]++;
      onRecorded?.(
        documentDifference(kind, { ...row, before: JSON.parse(row.before ?? 'null') as object | null, after }),
      );
      return { type: kind.events[direction], [kind.owner]: row.owner, key: row.key, content: after ?? undefined };
    });
    await draft.record(events);
  }
  return tally;
}
