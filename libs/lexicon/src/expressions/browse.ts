import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { keyAfter, Ledger, pageOf, pageSchema, type Paging, type When } from '#ledger';
import { Catalogues } from '#registry';
import { isInUse } from '../meanings/tables.js';
import { bounded } from '../search/bounded.js';
import { alphabetOf } from './alphabets.js';
import { ListedExpression } from './listed.js';

export const AlphabeticalPage = pageSchema(ListedExpression)
  .extend({
    alphabet: z
      .string()
      .nullable()
      .describe('The locale of the order: `und` is Unicode’s default. Null, for code points, if PostgreSQL lacks ICU.'),
  })
  .meta({ id: 'AlphabeticalPage' });
export type AlphabeticalPage = z.infer<typeof AlphabeticalPage>;

export interface BrowseRequest extends When, Paging {
  /** Where to start, whether or not it is an expression. */
  from?: string;
}

export class BrowseVariety extends Query<AlphabeticalPage> {
  constructor(
    readonly variety: string,
    readonly request: BrowseRequest,
  ) {
    super();
  }
}

@QueryHandler(BrowseVariety)
export class BrowseVarietyHandler implements IQueryHandler<BrowseVariety> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ variety, request }: BrowseVariety): Promise<AlphabeticalPage> {
    const view = await this.ledger.view(request);
    const uid = (await this.catalogues.at(view)).resolve(variety);
    const { locale, collation } = await alphabetOf(view.sql, uid);
    const after = keyAfter(request, z.string());
    const rows = await bounded(view, 'Too few of these words are in use; start from a later one.', ({ sql }) =>
      sql.rows<ListedExpression>(
        `select * from (select id, text, variety from expressions
                        where variety = $2 and text collate ${collation} ${after === undefined ? '>=' : '>'} $3
                        order by text collate ${collation} offset 0) e
         where ${isInUse('e')} limit $4`,
        [view.revision, uid, after ?? request.from ?? '', request.limit + 1],
      ),
    );
    return { alphabet: locale, ...pageOf(rows, request.limit, ({ text }) => text) };
  }
}
