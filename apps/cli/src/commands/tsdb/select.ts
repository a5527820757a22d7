import { quoted } from '#core';
import type { SelectedRows } from '#tsdb';
import { encodeRow } from '#tsdb/files';
import { route } from '../../api.js';
import { asOfOption, limitOption, type Parent } from '../../options.js';
import { tell } from '../../output.js';
import type { Session } from '../../session.js';

const PAGE_SIZE = 1000;

export function addSelectCommands(tsdb: Parent, session: Session): void {
  tsdb
    .command('select')
    .description('query a profile in TSQL')
    .argument('<name>', 'the profile')
    .argument('<query>', 'such as \'i-id i-input where i-length < 4\', with or without "select"')
    .addOption(asOfOption())
    .addOption(limitOption())
    .action(async (name, query, { asOf, limit = Infinity }) => {
      const rows: SelectedRows['items'] = [];
      let page: SelectedRows | undefined;
      do {
        const paging = { after: page?.next ?? undefined, limit: Math.min(PAGE_SIZE, limit - rows.length) };
        page = await session.api.get<SelectedRows>(route`profiles/${name}/rows`, { query, asOf, ...paging });
        rows.push(...page.items);
      } while (page.next !== null && rows.length < limit);

      for (const table of page.absent) tell(`The table ${quoted(table)} has no file in this profile, and so no rows.`);
      const isReport = page.columns[0] === 'report';
      // A row of one empty cell is an empty line, which `print` would leave out.
      if (session.options.json) session.print(rows, () => []);
      else for (const row of rows) process.stdout.write(`${isReport ? row.join('') : encodeRow(row)}\n`);
    });
}
