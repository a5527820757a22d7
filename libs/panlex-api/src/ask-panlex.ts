import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { Semaphore } from 'async-mutex';
import { isCancelled } from '#database';
import { Ledger, withinLimits, type View, type When } from '#ledger';
import { invalid, type Answer } from './errors.js';
import { LIMITS } from './limits.js';
import type { Fragment } from './query/sql.js';
import { answer, type PanlexRequest } from './routes.js';

// With PostgreSQL's usual 4 MB, the paths through a few large meanings would be sorted on disk.
const STATEMENT_LIMITS = { seconds: LIMITS.statementSeconds, sortMegabytes: 64 };

export class AskPanlex extends Query<Answer> {
  constructor(
    readonly request: PanlexRequest,
    readonly when: When,
  ) {
    super();
  }
}

@QueryHandler(AskPanlex)
export class AskPanlexHandler implements IQueryHandler<AskPanlex> {
  /** Anyone may ask a costly question, so these get only a few of the pool's connections. */
  private readonly turns = new Semaphore(LIMITS.statementsAtOnce);

  constructor(private readonly ledger: Ledger) {}

  async execute({ request, when }: AskPanlex): Promise<Answer> {
    const view = await this.ledger.view(when);
    return answer((statement) => this.turns.runExclusive(() => this.read(statement, view)), request);
  }

  private async read<Row extends object>(statement: Fragment, view: View): Promise<Row[]> {
    const values = [view.revision];
    const text = statement.render(values);
    try {
      return await withinLimits(view, STATEMENT_LIMITS, ({ sql }) => sql.rows<Row>(text, values));
    } catch (error) {
      if (!isCancelled(error)) throw error;
      throw invalid(
        `The query was stopped after ${LIMITS.statementSeconds} seconds. Narrow it with a filter, a lower limit or fewer includes.`,
      );
    }
  }
}
