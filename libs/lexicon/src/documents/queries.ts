import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { held, keyAfter, Ledger, pageOf, type Commit, type Page, type Paging, type View, type When } from '#ledger';
import { Catalogues } from '#registry';
import { Origin, revisionOf } from '../history/list-commits.js';
import { DocumentKinds, type DocumentKind } from './kinds.js';
import type { DocumentRow } from './projection.js';

/** A document with its blame. Its `revision` is also its ETag. */
export const Document = z
  .object({
    id: z.int(),
    kind: z.string(),
    owner: z.string().describe('Its approver or variety.'),
    key: z.string(),
    title: z.string(),
    content: z.record(z.string(), z.unknown()),
    ...Origin.shape,
  })
  .meta({ id: 'Document' });
export type Document<Content = Record<string, unknown>> = Omit<z.infer<typeof Document>, 'content'> & {
  content: Content;
};

export interface DocumentFilter extends When, Paging {
  id?: number;
  kind?: string;
  owner?: string;
  key?: string;
  /** Of the expression that it is about. */
  variety?: string;
  text?: string;
}

export class ListDocuments<Content = Record<string, unknown>> extends Query<Page<Document<Content>>> {
  constructor(readonly filter: DocumentFilter) {
    super();
  }
}

const DOCUMENTS = `
  select d.id, d.kind, d.owner, d.key, d.content, c.commit from documents d join commits c on c.revision = d.added
  where ${held('d')} and ($2::bigint is null or d.id = $2) and ($3::text is null or d.kind = $3)
    and ($4::text is null or d.owner = $4) and ($5::text is null or d.key = $5)
    and ($6::text is null or d.variety = $6 and d.text is not null) and ($7::text is null or d.text = $7)
    and (d.kind, d.owner, d.key) > ($8, $9, $10)
  order by d.kind, d.owner, d.key limit $11`;

@QueryHandler(ListDocuments)
export class ListDocumentsHandler implements IQueryHandler<ListDocuments> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
    private readonly kinds: DocumentKinds,
  ) {}

  async execute({ filter }: ListDocuments): Promise<Page<Document>> {
    const { id, kind, owner, key, text, limit } = filter;
    const view = await this.ledger.view(filter);
    const variety = filter.variety && (await this.catalogues.at(view)).resolve(filter.variety);
    const after = keyAfter(filter, z.tuple([z.string(), z.string(), z.string()])) ?? ['', '', ''];
    type Row = Pick<Document, 'id' | 'kind' | 'owner' | 'key' | 'content'> & { commit: Commit };
    const rows = await view.sql.rows<Row>(DOCUMENTS, [
      view.revision,
      id,
      kind,
      owner,
      key,
      variety,
      text,
      ...after,
      limit + 1,
    ]);
    const documents = rows.map(({ commit, ...row }) => ({
      ...row,
      title: this.kinds.named(row.kind).titleOf(row.content),
      ...Origin.parse(revisionOf(commit)),
    }));
    return pageOf(documents, limit, (document) => [document.kind, document.owner, document.key]);
  }
}

export function findDocument<Content extends object>(
  view: View,
  kind: DocumentKind<Content>,
  owner: string,
  key: string,
) {
  return view.sql.first<DocumentRow<Content>>(
    `select * from documents d where kind = $2 and owner = $3 and key = $4 and ${held('d')}`,
    [view.revision, kind.name, owner, key],
  );
}
