import { counted } from '#core';
import { route } from '../../api.js';
import { asOfOption, type Parent } from '../../options.js';
import type { Session } from '../../session.js';
import { saveFolder } from './unpack.js';

export function addLexiconCommands(tsdb: Parent, session: Session): void {
  tsdb
    .command('lexicon <approver> <folder>')
    .description('write an approver’s meanings as a TSDB database, with primary and foreign keys')
    .addOption(asOfOption())
    .action(async (approver, folder, query) => {
      const response = await session.api.send('GET', route`approvers/${approver}/profile`, { query });
      const files = await saveFolder(folder, response).finally(() => response.destroy());
      const revision = Number(response.headers['lexledger-revision']);
      session.print(
        { revision, files },
        () => `Wrote ${counted(files.length, 'file')} to ${folder}, as of revision ${revision}.`,
      );
    });
}
