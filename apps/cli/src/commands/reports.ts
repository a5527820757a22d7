import { pipeline } from 'node:stream/promises';
import { Refusal } from '#core';
import type { Page, ProjectionState } from '#ledger';
import type { Statistics } from '#lexicon';
import type { ReportingRole } from '#reporting';
import type { Query } from '../api.js';
import { asOfOption, type Parent } from '../options.js';
import { table, tell, type Cell } from '../output.js';
import { listing, SCREENFUL, type Paging } from '../paging.js';
import type { Session } from '../session.js';

const ORDER = ['--order <order>', 'variety, or size for the largest first (default: variety)'] as const;

export function addReportCommands(program: Parent, session: Session): void {
  const { api } = session;
  program
    .command('stats')
    .description('count what the store holds')
    .addOption(asOfOption())
    .action(async (query) => {
      session.print(await api.get<Statistics>('stats', query), (statistics) =>
        table(Object.entries(statistics).map(([name, count]) => [name, count.toLocaleString('en')])),
      );
    });

  const reports = program.command('report').description('report on coverage, activity, licences and quality');
  const report = <Usage extends string>(usage: Usage, description: string) =>
    listing(reports, usage, description, SCREENFUL)
      .addOption(asOfOption())
      .option('--csv', 'print the whole report as CSV');

  report('coverage', 'how much each variety holds')
    .option('--variety <varieties>', 'only these, with commas between them')
    .option(...ORDER)
    .action((options) => show(session, 'coverage', options));

  report('pairs <variety>', 'how much one variety shares with each other')
    .option('--to <varieties>', 'only these, with commas between them')
    .option(...ORDER)
    .action((from, options) => show(session, 'pairs', { from, ...options }));

  report('activity', 'changes by user and approver over time')
    .option('--period <period>', 'day, week, month or year (default: month)')
    .option('--by <group>', 'user, approver, both, or period alone (default: both)')
    .option('--user <alias>', 'only this user’s')
    .option('--approver <label>', 'only this approver’s')
    .option('--since <date>', 'from this date or time')
    .option('--until <date>', 'up to this date or time')
    .action((options) => show(session, 'activity', options));

  report('licenses', 'how much is under each kind of licence')
    .alias('licences')
    .action((options) => show(session, 'licenses', options));

  report('rights', 'the licence and rights of each approver')
    .option('--license <code>', 'only those under this kind of licence')
    .action((options) => show(session, 'rights', options));

  report('quality', 'what an editor should look at')
    .option('--check <check>', 'only varieties, characters, duplicates or lone-meanings')
    .option('--approver <label>', 'only what this approver asserts')
    .option('--variety <variety>', 'only this variety')
    .action((options) => show(session, 'quality', options));

  reports
    .command('projections')
    .description('how far the read models are behind the log')
    .action(async () => {
      session.print(await api.get<ProjectionState>('projections'), ({ state, revision, head, rebuilding, problem }) => [
        `Revision ${revision} of ${head ?? 'an unknown number'} is readable: ${state}${rebuilding ? ', rebuilding' : ''}.`,
        ...(problem ? [problem.detail] : []),
      ]);
    });

  program
    .command('reporting-role [name]')
    .description('make or re-key a PostgreSQL role that reads the SQL views, and print its connection string')
    .action(async (name) => {
      const role = await api.json<ReportingRole>('POST', 'reporting-roles', { body: { name } });
      const news = role.created ? `reads the schemas ${role.schemas.join(', ')}` : 'has a new password';
      tell(`The role ${role.role} ${news}. The embedded PostgreSQL runs only while "lexledger serve" does.`);
      session.print(role, ({ url }) => url);
    });
}

type Options = Query & Paging & { csv?: boolean };

async function show(session: Session, name: string, { csv, limit, after, all, ...query }: Options): Promise<void> {
  const { api } = session;
  if (csv) {
    if (session.options.json || limit !== SCREENFUL || after) {
      const message = '--csv prints the whole report, so it goes without --json, --limit and --after.';
      throw new Refusal('malformed', 'invalid-usage', message);
    }
    return pipeline(await api.send('GET', `reports/${name}.csv`, { query }), process.stdout, { end: false });
  }
  // Every page is of one revision, whatever is committed in between.
  const asOf = query.asOf ?? (await api.get<ProjectionState>('projections')).revision;
  const page = await api.page<Page<Record<string, Cell>>>(`reports/${name}`, { ...query, asOf, limit, after, all });
  const columns = Object.keys(page.items[0] ?? {}).filter((column) => page.items.some((row) => row[column] !== null));
  if (page.items.length === 0) tell('Nothing to report.');
  session.printPage(page, ({ items }) => table([columns, ...items.map((row) => columns.map((name) => row[name]))]));
}
