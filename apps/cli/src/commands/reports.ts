import type { Statistics } from '#lexicon';
import { asOfOption, type Parent } from '../options.js';
import { table } from '../output.js';
import type { Session } from '../session.js';

export function addReportCommands(program: Parent, session: Session): void {
  program
    .command('stats')
    .description('count what the store holds')
    .addOption(asOfOption())
    .action(async (query) => {
      session.print(await session.api.get<Statistics>('stats', query), (statistics) =>
        table(Object.entries(statistics).map(([name, count]) => [name, count.toLocaleString('en')])),
      );
    });
}
