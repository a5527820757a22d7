import { Option } from '@commander-js/extra-typings';
import { DataFolder } from '#data-folder';
import type { Verdict } from '#ledger';
import { whole, type Parent } from '../options.js';
import type { Session } from '../session.js';

export function addMaintenanceCommands(program: Parent, session: Session): void {
  program
    .command('serve')
    .description('run the server until interrupted')
    .addOption(new Option('--port <n>', 'default: 4639; 0 takes any free one').argParser(whole(0, 65535)))
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .action(async ({ port, host }) => {
      const { serve, DEFAULT_PORT } = await import('#server');
      const folder = await DataFolder.open(session.options.data);
      await serve(folder, { host, port: port ?? DEFAULT_PORT }, session.signal, (url) => {
        session.print({ url, data: folder.path }, () => `Lexledger is serving ${folder.path} at ${url}`);
      });
    });

  program
    .command('verify')
    .description('recompute every digest and link of the ledger')
    .option('--hash <hash>', 'a head hash that you kept; fail unless some revision has it')
    .action(async (query) => {
      const verdict = await session.api.get<Verdict>('verification', query);
      session.print(verdict, ({ reason, revision, hash }) => reason ?? `Sound up to revision ${revision}: ${hash}`);
      if (!verdict.ok) process.exitCode = 1;
    });

  program
    .command('rebuild')
    .description('replay the log into new read models')
    .option('--approver <label>', 'replay this approver’s changesets alone')
    .action(async (query) => {
      const result = await session.api.job<{ revision: number }>('rebuilds', { query });
      session.print(result, ({ revision }) => `Rebuilt up to revision ${revision}.`);
    });
}
