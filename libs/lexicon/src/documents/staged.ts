import type { Place } from '#core';
import { held, type Draft } from '#ledger';
import type { DocumentKind, DocumentKinds } from './kinds.js';

export interface Staging {
  kind: DocumentKind;
  owner: string;
  key: string;
  /** Null to retract it. */
  content: object | null;
  place?: Place;
}

const CREATE = `
  create temporary table staged_documents (
    kind text collate "C", owner text collate "C", key text collate "C", variety text collate "C", text text collate "C",
    content jsonb, place jsonb, primary key (kind, owner, key)
  ) on commit drop`;

const STAGE = `
  insert into staged_documents select * from jsonb_populate_recordset(null::staged_documents, $1)
  on conflict (kind, owner, key) do update
  set (variety, text, content, place) = (excluded.variety, excluded.text, excluded.content, excluded.place)`;

const RETRACT_OTHERS = `
  insert into staged_documents (kind, owner, key, place)
  select kind, owner, key, '{}' from documents d
  where kind = $2 and owner = $3 and ($4::text is null or variety = $4) and ${held('d')} on conflict do nothing`;

const RETRACT_OTHERS_UNDER = `
  insert into staged_documents (kind, owner, key, place)
  select kind, owner, key, '{}' from documents d
  where kind = $2 and owner = $3 and starts_with(key, $4) and ${held('d')} on conflict do nothing`;

/**
 * SQL for every document as it will be once the staged ones are committed, for rules to check. Revision $1 is the
 * draft's. `staged` tells the ones that are changing, and `place` where the user asked for those.
 */
export const DOCUMENTS_AFTER = `(
  select kind, owner, key, variety, text, content, true as staged, place from staged_documents where content is not null
  union all
  select kind, owner, key, variety, text, content, false, '{}' from documents d
  where ${held('d')} and not exists (
    select from staged_documents s where (s.kind, s.owner, s.key) = (d.kind, d.owner, d.key)))`;

/**
 * The documents that one action wants, in the temporary table `staged_documents`: there may be more than memory holds.
 * The last word on a document counts, and one that stays as it is records nothing.
 */
export class StagedDocuments {
  any = false;

  constructor(
    private readonly draft: Draft,
    readonly kinds: DocumentKinds,
  ) {}

  assert<Content extends object>(
    kind: DocumentKind<Content>,
    owner: string,
    all: { content: Content; place?: Place }[],
  ) {
    return this.stage(all.map(({ content, place }) => ({ kind, owner, key: kind.keyOf(content), content, place })));
  }

  retract(kind: DocumentKind, owner: string, key: string): Promise<void> {
    return this.stage([{ kind, owner, key, content: null }]);
  }

  /** Retracts an owner's documents of a kind, or of one variety, that have not been staged. Gives their number. */
  async retractOthers(kind: DocumentKind, owner: string, variety?: string): Promise<number> {
    await this.begin();
    return this.draft.sql.run(RETRACT_OTHERS, [this.draft.revision, kind.name, owner, variety]);
  }

  /** The same, for those whose keys begin alike. */
  async retractOthersUnder(kind: DocumentKind, owner: string, keyPrefix: string): Promise<number> {
    await this.begin();
    return this.draft.sql.run(RETRACT_OTHERS_UNDER, [this.draft.revision, kind.name, owner, keyPrefix]);
  }

  async stage(batch: Staging[]): Promise<void> {
    if (batch.length === 0) return;
    await this.begin();
    const rows = batch.map(({ kind, owner, key, content, place = {} }): [string, object] => [
      JSON.stringify([kind.name, owner, key]),
      { kind: kind.name, owner, key, content, place, ...(content && kind.expressionOf?.(content)) },
    ]);
    await this.draft.sql.run(STAGE, [JSON.stringify([...new Map(rows).values()])]);
  }

  private async begin(): Promise<void> {
    if (!this.any) await this.draft.sql.run(CREATE);
    this.any = true;
  }
}
