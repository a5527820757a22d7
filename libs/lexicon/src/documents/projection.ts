import { EntitySchema } from 'typeorm';
import { VERSIONED_COLUMNS, type Projection, type Versioned } from '#ledger';
import { DocumentKinds, ownerIn, type DocumentEvent, type DocumentKind } from './kinds.js';

export interface DocumentRow<Content = object> extends Versioned {
  id: number;
  kind: string;
  /** An approver's label, or a variety's UID. */
  owner: string;
  key: string;
  /** Of the expression that it is about. */
  variety: string | null;
  text: string | null;
  content: Content;
}

const TEXT = { type: 'text', collation: 'C' } as const;

const Documents = new EntitySchema<DocumentRow>({
  name: 'documents',
  columns: {
    kind: { ...TEXT, primary: true },
    owner: { ...TEXT, primary: true },
    key: { ...TEXT, primary: true },
    ...VERSIONED_COLUMNS,
    added: { ...VERSIONED_COLUMNS.added, primary: true },
    id: { type: 'bigint' },
    variety: { ...TEXT, nullable: true },
    text: { ...TEXT, nullable: true },
    content: { type: 'jsonb' },
  },
  // Projections that derive rows from documents look them up by these, so they are kept up during a rebuild too.
  indices: [
    { name: 'documents_by_id', columns: ['id'] },
    { name: 'documents_by_addition', columns: ['added'] },
    { name: 'documents_by_removal', columns: ['removed'], where: 'removed is not null' },
    { name: 'documents_by_expression', columns: ['variety', 'text'], where: 'text is not null' },
  ],
});

// The subquery finds each row by the key, whatever the statistics say: a rebuild fills this table without any.
const APPLY = `
  with given as (
    select *, (select d.ctid from documents d
               where (d.kind, d.owner, d.key) = (e.kind, e.owner, e.key) and d.removed is null) as earlier
    from jsonb_to_recordset($2) as e (serial bigint, kind text, owner text, key text, variety text, text text, content jsonb)
  ), closed as (
    update documents set removed = $1 where ctid = any(array(select earlier from given)) returning kind, owner, key, id
  )
  insert into documents (kind, owner, key, added, id, variety, text, content)
  select kind, owner, key, $1, coalesce(closed.id, (
    select d.id from documents d where (d.kind, d.owner, d.key) = (given.kind, given.owner, given.key) limit 1), serial),
    variety, text, content
  from given left join closed using (kind, owner, key) where content is not null`;

export function eventsOf(kinds: DocumentKind[]): Projection['events'] {
  return Object.fromEntries(
    kinds.flatMap(({ events }) => [events.asserted, events.retracted].map((type) => [type, []])),
  );
}

/** One table for every kind. A changeset has at most one event for a document. */
export function documentsProjection(all: DocumentKind[]): Projection<DocumentEvent> {
  const kinds = new DocumentKinds(all);
  return {
    name: 'documents',
    version: 1,
    events: eventsOf(all),
    entities: [Documents] as EntitySchema[],
    async apply(transaction, events, { revision }) {
      const rows = events.map((event) => {
        const { serial, key, content } = event;
        const kind = kinds.ofEvent(event.type);
        return {
          serial,
          kind: kind?.name,
          owner: ownerIn(event),
          key,
          content,
          ...(content && kind?.expressionOf?.(content)),
        };
      });
      await transaction.run(APPLY, [revision, JSON.stringify(rows)]);
    },
  };
}
