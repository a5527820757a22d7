import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { held, Ledger, type When } from '#ledger';
import { usesExpression } from '../meanings/tables.js';

export const Statistics = z
  .object({
    revision: z.int(),
    approvers: z.int(),
    varieties: z.int(),
    expressions: z.int(),
    meanings: z.int(),
    denotations: z.int(),
    definitions: z.int(),
  })
  .meta({ id: 'Statistics' });
export type Statistics = z.infer<typeof Statistics>;

export class GetStatistics extends Query<Statistics> {
  constructor(readonly when: When) {
    super();
  }
}

const COUNTS = `
  select $1::int as revision,
         (select count(*) from approvers p where ${held('p')}) as approvers,
         (select count(*) from varieties v where ${held('v')}) as varieties,
         (select count(*) from (
            select distinct text, variety from assertions e where ${usesExpression('e')} and ${held('e')}) used
         ) as expressions,
         count(*) filter (where kind = 'meaning') as meanings,
         count(*) filter (where kind = 'denotation') as denotations,
         count(*) filter (where kind = 'definition') as definitions
  from assertions a where ${held('a')}`;

@QueryHandler(GetStatistics)
export class GetStatisticsHandler implements IQueryHandler<GetStatistics> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ when }: GetStatistics): Promise<Statistics> {
    const { sql, revision } = await this.ledger.view(when);
    return sql.one<Statistics>(COUNTS, [revision]);
  }
}
