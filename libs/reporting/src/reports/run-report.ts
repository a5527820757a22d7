import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { Semaphore, withTimeout } from 'async-mutex';
import { counted, Refusal } from '#core';
import { isCancelled } from '#database';
import { Ledger, withinLimits, type Page, type Paging, type When } from '#ledger';
import { Catalogues } from '#registry';
import type { Report } from './report.js';

/** However many ask for reports, lookups and imports must find a connection. */
const AT_ONCE = 3;
const QUEUE_MS = 30_000;

export type ReportPage = Page<object> & { revision: number };

export class RunReport<Filter> extends Query<ReportPage> {
  constructor(
    readonly report: Report<Filter>,
    readonly request: Filter & When & Paging,
    readonly seconds: number,
  ) {
    super();
  }
}

@QueryHandler(RunReport)
export class RunReportHandler implements IQueryHandler<RunReport<unknown>> {
  private readonly turns = withTimeout(
    new Semaphore(AT_ONCE),
    QUEUE_MS,
    new Refusal('unavailable', 'reports-busy', 'Too many reports are being made at once. Try again soon.'),
  );

  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ report, request, seconds }: RunReport<unknown>): Promise<ReportPage> {
    const view = await this.ledger.view(request);
    const [{ revision }, catalogue] = [view, await this.catalogues.at(view)];
    const limit = Math.round(seconds * 1000);
    const page = this.turns.runExclusive(() =>
      withinLimits(view, { seconds, sortMegabytes: 32 }, ({ sql }) => {
        const start = performance.now();
        return report.page({ sql, revision, catalogue, isLate: () => performance.now() - start > limit / 4 }, request);
      }),
    );
    try {
      return { revision, ...(await page) };
    } catch (error) {
      if (!isCancelled(error)) throw error;
      const cause = `The ${report.name} report was stopped after ${counted(seconds, 'second')}.`;
      const wayOut = 'Ask for less of it, use the SQL views, or raise LEXLEDGER_REPORT_SECONDS.';
      throw new Refusal('invalid', 'report-too-costly', `${cause} ${wayOut}`);
    }
  }
}
