import { Query, QueryBus, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { held, keyAfter, Ledger, pageOf, type Page, type Paging, type When } from '#ledger';
import { GetMeaning } from '#lexicon';

export const LinkedLexeme = z
  .object({
    id: z.int(),
    approver: z.string(),
    variety: z.string(),
    text: z.string(),
    description: z.string().nullable(),
    form: z.string(),
  })
  .meta({ id: 'LinkedLexeme' });
export type LinkedLexeme = z.infer<typeof LinkedLexeme>;

/** The lexemes, of any approver, that link to a meaning's definitions. */
export class ListLinkedLexemes extends Query<Page<LinkedLexeme>> {
  constructor(
    readonly meaning: number,
    readonly filter: When & Paging,
  ) {
    super();
  }
}

/** SQL: the document is a lexeme with links. The query must say it in the words of the partial index. */
export const HAS_LINKS = `kind = 'lexeme' and content->'definitions' <> '[]'`;

// Materialized, or the limit would tempt PostgreSQL to walk all documents in the order of their IDs.
const LEXEMES = `
  with linking as materialized (
    select id, owner as approver, variety, text, content->>'description' as description, content->>'form' as form
    from documents d where ${HAS_LINKS} and content->'definitions' @> any($2::jsonb[]) and ${held('d')})
  select * from linking where id > $3 order by id limit $4`;

@QueryHandler(ListLinkedLexemes)
export class ListLinkedLexemesHandler implements IQueryHandler<ListLinkedLexemes> {
  constructor(
    private readonly ledger: Ledger,
    private readonly queries: QueryBus,
  ) {}

  async execute({ meaning, filter }: ListLinkedLexemes): Promise<Page<LinkedLexeme>> {
    const { sql, revision } = await this.ledger.view(filter);
    const { approver, identifier } = await this.queries.execute(new GetMeaning(meaning, { asOf: revision }));
    const links = [{ meaning }, { approver, identifier }].map((link) => JSON.stringify([link]));
    const after = keyAfter(filter, z.int()) ?? 0;
    const rows = await sql.rows<LinkedLexeme>(LEXEMES, [revision, links, after, filter.limit + 1]);
    return pageOf(rows, filter.limit, ({ id }) => id);
  }
}
