import { nounOfKind, problem, type AnyIterable, type Problem } from '#core';
import { held, type Recorded } from '#ledger';
import type { Drafting } from '../changes/record-changes.js';
import { MAX_PROBLEMS } from '../changes/report.js';
import { changedBetween } from '../history/between.js';
import type { DocumentChange } from './difference.js';
import { ownerIn, type DocumentEvent } from './kinds.js';

/** SQL for what a document was at a revision. */
export function contentAt(alias: string, revision: string): string {
  return `(select d.content from documents d
           where (d.kind, d.owner, d.key) = (${alias}.kind, ${alias}.owner, ${alias}.key) and ${held('d', revision)})`;
}

/** SQL for the documents that differ between revisions $1 and $2, of those whose rows `a` meet a condition. */
export function documentsBetween(condition: string): string {
  return `
    select * from (
      select kind, owner, key, ${contentAt('changed', '$1')} as before, ${contentAt('changed', '$2')} as after
      from (select distinct kind, owner, key from documents a
            where ${changedBetween('least($1::int, $2::int)', 'greatest($1::int, $2::int)')} and ${condition}
            order by kind, owner, key) changed) compared
    where before is distinct from after order by kind, owner, key`;
}

const CONFLICTS = `
  select s.kind, coalesce(${contentAt('s', '$1')}, ${contentAt('s', '$2')}) as content, c.revision, c.actor
  from staged_documents s, commits c
  where ${contentAt('s', '$1')} is distinct from ${contentAt('s', '$2')} and c.revision = (
    select max(case when d.removed <= $1 then d.removed else d.added end) from documents d
    where (d.kind, d.owner, d.key) = (s.kind, s.owner, s.key) and d.added <= $1)
  order by s.kind, s.owner, s.key limit ${MAX_PROBLEMS}`;

/** Stages the documents that changed between two revisions as they were at the earlier: all, or one approver's. */
export async function stageAsOf({ draft, documents }: Drafting, earlier: number, later: number, approver?: string) {
  const { kinds } = documents;
  const statement = documentsBetween('($3::text is null or a.owner = $3 and a.kind = any($4))');
  const values = [earlier, later, approver, kinds.ownedBy('approver').map(({ name }) => name)];
  for await (const rows of draft.sql.cursor<DocumentChange>(statement, values)) {
    await documents.stage(
      rows.map(({ kind, owner, key, before }) => ({ kind: kinds.named(kind), owner, key, content: before })),
    );
  }
}

/** Stages the documents of a proposal. */
export async function stageProposed({ documents }: Drafting, changeset: AnyIterable<Recorded[]>): Promise<void> {
  for await (const events of changeset) {
    await documents.stage(
      events.flatMap((recorded) => {
        const [kind, event] = [documents.kinds.ofEvent(recorded.type), recorded as Recorded<DocumentEvent>];
        return kind ? { kind, owner: ownerIn(event), key: event.key, content: event.content ?? null } : [];
      }),
    );
  }
}

/** The staged documents that are no longer as they were at a revision. */
export async function documentConflicts({ draft, documents }: Drafting, basis: number): Promise<Problem[]> {
  if (!documents.any) return [];
  type Row = { kind: string; content: object; revision: number; actor: string };
  return (await draft.sql.rows<Row>(CONFLICTS, [draft.revision, basis])).map(({ kind, content, revision, actor }) => {
    const title = documents.kinds.named(kind).titleOf(content);
    return problem('conflict', `The ${nounOfKind(kind)} ${title} was changed in revision ${revision}, by ${actor}.`);
  });
}
