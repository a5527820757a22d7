import { Option } from '@commander-js/extra-typings';
import { DataFolder } from '#data-folder';
import type { Page, Verdict } from '#ledger';
import type { Job } from '#server';
import { route } from '../api.js';
import { openInput, saveAs } from '../files.js';
import { whole, type Parent } from '../options.js';
import { describeTime, table } from '../output.js';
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
      await serve(folder, { host, port: port ?? DEFAULT_PORT }, session.signal, (url, signIn) => {
        session.print({ url, signIn, data: folder.path }, () => [
          `Lexledger is serving ${folder.path} at ${url}`,
          ...(signIn ? [`Sign in as the owner, once, at ${signIn}`] : []),
        ]);
      });
    });

  program
    .command('project')
    .description('keep the read models up with the log until interrupted, for servers that do not')
    .addOption(new Option('--port <n>', 'answer GET /health here; 0 takes any free one').argParser(whole(0, 65535)))
    .option('--host <address>', 'the address of that port', '127.0.0.1')
    .action(async (options) => {
      const { project } = await import('#server');
      await project(options, session.signal, (health) => {
        session.print({ health }, () => `Lexledger is projecting${health ? `. Its health is at ${health}` : '.'}`);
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

  program
    .command('backup <file>')
    .description('write the log and the accounts to one file, while the store goes on working')
    .action(async (path) => {
      const response = await session.api.send('GET', 'backup', {});
      await saveAs(path, response, 0o600);
      const head = {
        revision: Number(response.headers['lexledger-revision']),
        hash: String(response.headers['lexledger-hash']),
      };
      session.print({ ...head, path }, () => `Wrote ${path}, up to revision ${head.revision}: ${head.hash}`);
    });

  program
    .command('restore <file>')
    .description('load a backup into an empty store')
    .action(async (path) => {
      const { content } = await openInput(path);
      const head = await session.api.job<{ revision: number; hash: string }>('restorations', { body: content });
      session.print(head, ({ revision, hash }) => `Restored up to revision ${revision}: ${hash}`);
    });

  addJobCommands(program, session);
}

function addJobCommands(program: Parent, session: Session): void {
  const { api } = session;
  const job = program.command('job').description('imports and other long work on the server');
  job
    .command('list')
    .description('list the jobs of the last week')
    .action(async () => {
      const { items } = await api.get<Page<Job>>('jobs');
      session.print(items, () =>
        table(items.map((each) => [each.id, describeTime(each.started), each.user, each.kind, each.state])),
      );
    });
  job
    .command('watch <id>')
    .description('show its progress until it ends')
    .action(async (id) => {
      session.print(await api.watch(await api.get<Job>(route`jobs/${id}`), { cancels: false }), () => 'Done.');
    });
  job
    .command('cancel <id>')
    .description('cancel it, unless it has committed')
    .action(async (id) => {
      const after = await api.json<Job>('DELETE', route`jobs/${id}`);
      session.print(after, ({ state }) => (state === 'running' ? 'Asked to stop.' : `The job is ${state}.`));
    });
}
