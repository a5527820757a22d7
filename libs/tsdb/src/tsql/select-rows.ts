import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { codeOf, Refusal } from '#core';
import type { Sql } from '#database';
import { keyAfter, Ledger, pageOf, pageSchema, type Paging, type When } from '#ledger';
import { openProfile } from '../profiles/index.js';
import { compileSelect } from './compile.js';
import { fullName, planSelect } from './plan.js';
import { reporter, type Cells } from './report.js';
import { parseSelect } from './syntax.js';

const INVALID_REGULAR_EXPRESSION = '2201B';

export const SelectedRows = pageSchema(z.array(z.string().nullable()).describe('Cells as text; null if empty.'))
  .extend({
    columns: z.array(z.string()).describe('Each as `table.column`. A query with `report` has one, named `report`.'),
    absent: z.array(z.string()).describe('The tables that the query needs and that have no file, and so no rows.'),
  })
  .meta({ id: 'SelectedRows' });
export type SelectedRows = z.infer<typeof SelectedRows>;

/** Later pages keep the first one's revision and time, so that together they are one answer. */
const PageKey = z.object({ revision: z.int32().min(0), now: z.iso.datetime(), after: z.array(z.string()) });

interface Found {
  cells: Cells;
  positions: string[];
}

export class SelectRows extends Query<SelectedRows> {
  constructor(
    readonly profile: string,
    readonly request: When & Paging & { query: string },
  ) {
    super();
  }
}

@QueryHandler(SelectRows)
export class SelectRowsHandler implements IQueryHandler<SelectRows> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ profile: name, request }: SelectRows): Promise<SelectedRows> {
    const select = parseSelect(request.query);
    const earlier = keyAfter(request, PageKey);
    const view = await this.ledger.view(earlier ? { asOf: earlier.revision } : request);
    const profile = await openProfile(view, name);
    const plan = planSelect(select, profile.schema);
    const report = select.report && reporter(select.report, plan.projection.length);
    const key = keyAfter(request, PageKey.extend({ after: z.array(z.string()).length(plan.joins.length) }));

    const moment = { revision: view.revision, now: key?.now ?? new Date().toISOString() };
    const window = { ...moment, after: key?.after, limit: request.limit + 1 };
    const statement = compileSelect(plan, (table) => profile.rowsOf(table), window);
    const page = pageOf(await run(view.sql, statement), request.limit, (last) => ({
      ...moment,
      after: last.positions,
    }));
    return {
      columns: report ? ['report'] : plan.projection.map(fullName),
      items: page.items.map(({ cells }) => (report ? [report(cells)] : cells)),
      next: page.next,
      absent: plan.joins.filter(({ table }) => profile.isAbsent(table)).map(({ table }) => table.name),
    };
  }
}

async function run(sql: Sql, { text, values }: { text: string; values: unknown[] }): Promise<Found[]> {
  try {
    return await sql.entities.transaction(async (transaction) => {
      // Keys have no index, and a profile that is newer than the statistics looks like one row to the planner, which
      // would then read one table again for each row of another.
      await transaction.query('set local enable_nestloop = off');
      return transaction.query<Found[]>(text, values);
    });
  } catch (error) {
    if (codeOf(error) !== INVALID_REGULAR_EXPRESSION) throw error;
    throw new Refusal('invalid', 'tsql-pattern', 'A regular expression is too complex. Use smaller or fewer repeats.');
  }
}
