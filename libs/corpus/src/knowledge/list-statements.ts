import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { keyAfter, Ledger, pageOf, type Page, type Paging, type When } from '#ledger';
import { Catalogues } from '#registry';
import { claimsAt } from './claims.js';
import { inForce, StatementKindName } from './statement.js';

export const ShownStatement = z
  .object({
    variety: z.string(),
    kind: StatementKindName,
    name: z.string(),
    text: z.string(),
    approver: z.string(),
    inForce: z.boolean().describe('False if another approver’s statement of this kind and name overrules it.'),
    revision: z.int().describe('The revision that last changed it, for `If-Match`.'),
  })
  .meta({ id: 'Statement' });
export type ShownStatement = z.infer<typeof ShownStatement>;

export class ListStatements extends Query<Page<ShownStatement>> {
  constructor(readonly filter: When & Paging & { variety: string; kind?: string; name?: string; approver?: string }) {
    super();
  }
}

@QueryHandler(ListStatements)
export class ListStatementsHandler implements IQueryHandler<ListStatements> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ filter }: ListStatements): Promise<Page<ShownStatement>> {
    // A later page is read at the revision of the first, so that counting skips and repeats nothing.
    const [asOf = filter.asOf, from = 0] = keyAfter(filter, z.tuple([z.int32().min(0), z.int().min(0)])) ?? [];
    const view = await this.ledger.view({ ...filter, asOf });
    const claims = await claimsAt(view, (await this.catalogues.at(view)).resolve(filter.variety));
    const winners = new Set(inForce(claims));
    const fields = ['kind', 'name', 'approver'] as const;
    const items = claims
      .filter((claim) => fields.every((field) => (filter[field] ?? claim[field]) === claim[field]))
      .slice(from, from + filter.limit + 1)
      .map((claim) => ShownStatement.parse({ ...claim, inForce: winners.has(claim) }));
    return pageOf(items, filter.limit, () => [view.revision, from + filter.limit]);
  }
}
