import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { Ledger, withoutTimeLimit, type View, type When } from '#ledger';
import { countAll, countFrom } from './counting.js';

const KEPT_REVISIONS = 64;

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

/** A revision never changes, so its counts are kept, and those of another are worked out from the nearest. */
@QueryHandler(GetStatistics)
export class GetStatisticsHandler implements IQueryHandler<GetStatistics> {
  private readonly kept = new Map<number, Promise<Statistics>>();

  constructor(private readonly ledger: Ledger) {}

  async execute({ when }: GetStatistics): Promise<Statistics> {
    const view = await this.ledger.view(when);
    const { revision } = view;
    const counts = this.kept.get(revision) ?? this.count(view);
    this.kept.delete(revision);
    this.kept.set(revision, counts);
    for (const oldest of [...this.kept.keys()].slice(0, -KEPT_REVISIONS)) this.kept.delete(oldest);
    return counts.catch((error: unknown) => {
      this.kept.delete(revision);
      throw error;
    });
  }

  private async count(view: View): Promise<Statistics> {
    const distance = ([revision]: [number, unknown]) => Math.abs(revision - view.revision);
    const [nearest] = [...this.kept].sort((one, other) => distance(one) - distance(other));
    const known = await nearest?.[1];
    return withoutTimeLimit(view, async (patient) => (known && (await countFrom(known, patient))) ?? countAll(patient));
  }
}
