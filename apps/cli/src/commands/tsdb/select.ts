import { quoted } from '#core';
import type { SelectedRows } from '#tsdb';
import { encodeRow } from '#tsdb/files';
import { route } from '../../api.js';
import { asOfOption, type Parent } from '../../options.js';
import { tell } from '../../output.js';
import { listing, tellOfMore } from '../../paging.js';
import type { Session } from '../../session.js';

export function addSelectCommands(tsdb: Parent, session: Session): void {
  listing(tsdb, 'select', 'query a profile in TSQL')
    .argument('<name>', 'the profile')
    .argument('<query>', 'such as \'i-id i-input where i-length < 4\', with or without "select"')
    .addOption(asOfOption())
    .action(async (name, query, options) => {
      const page = await session.api.page<SelectedRows>(route`profiles/${name}/rows`, { query, ...options });
      for (const table of page.absent) tell(`The table ${quoted(table)} has no file in this profile, and so no rows.`);
      const isReport = page.columns[0] === 'report';
      // A row of one empty cell is an empty line, which `print` would leave out.
      if (session.options.json) session.print(page.items, () => []);
      else for (const row of page.items) process.stdout.write(`${isReport ? row.join('') : encodeRow(row)}\n`);
      tellOfMore(page);
    });
}
