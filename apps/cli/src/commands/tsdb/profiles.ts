import { stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { counted } from '#core';
import type { ProfileDetails, ProfileSummary } from '#tsdb';
import { route } from '../../api.js';
import { openInput } from '../../files.js';
import { asOfOption, changing, type Parent } from '../../options.js';
import { table, tellProblems } from '../../output.js';
import { listing } from '../../paging.js';
import type { Session } from '../../session.js';
import { change } from '../writes.js';
import { saveFolder } from './unpack.js';

export function addProfilesCommands(tsdb: Parent, session: Session): void {
  changing(tsdb, 'import <folder>', 'import a profile’s folder or zip; again, it records only the rows that differ')
    .requiredOption('--name <name>', 'what to call the profile')
    .option('--approver <label>', 'on whose authority; made if it is new (default: its present one, or else the name)')
    .option('--encoding <name>', 'of the tables, such as euc-jp (default: utf-8)')
    .action((path, { name, ...options }) =>
      change(session, options, async (call) => {
        session.file = path.replace(/\/+$/, '');
        return session.api.job(route`profiles/${name}`, { ...call, method: 'PUT', body: await openFolder(path) });
      }),
    );

  tsdb
    .command('export <name> <folder>')
    .description('write a profile with the bytes that were imported')
    .addOption(asOfOption())
    .option('--gzip', 'compress each table that has rows')
    .action(async (name, path, query) => {
      const response = await session.api.send('GET', route`profiles/${name}/export`, { query });
      const revision = Number(response.headers['lexledger-revision']);
      const files = await saveFolder(path, response);
      session.print(
        { revision, path, files },
        () => `Wrote ${counted(files.length, 'file')} in ${path}, as of revision ${revision}.`,
      );
    });

  listing(tsdb, 'list', 'list the profiles')
    .option('--approver <label>', 'only this approver’s')
    .addOption(asOfOption())
    .action(async (query) => {
      await session.list<ProfileSummary>('profiles', query, (profiles) =>
        profiles.length === 0
          ? 'There are no profiles.'
          : table([
              ['ITEMS', 'APPROVER', 'NAME'],
              ...profiles.map(({ items, approver, name }) => [items, approver, name]),
            ]),
      );
    });

  tsdb
    .command('show <name>')
    .description('show a profile’s tables, and its irregular rows by file and line')
    .addOption(asOfOption())
    .action(async (name, query) => {
      const profile = await session.api.get<ProfileDetails>(route`profiles/${name}`, query);
      session.print(profile, describeProfile);
      if (!session.options.json) tellProblems(profile.problems);
    });

  changing(tsdb, 'retract <name>', 'retract a profile; its history stays').action((name, options) =>
    change(session, options, (call) => session.api.job(route`profiles/${name}`, { ...call, method: 'DELETE' })),
  );
}

async function openFolder(path: string): Promise<Readable> {
  const isFolder = (await stat(path).catch(() => undefined))?.isDirectory();
  return isFolder ? (await import('#tsdb')).packProfile(path) : (await openInput(path)).content;
}

function describeProfile({ name, approver, revision, tables }: ProfileDetails): string[] {
  const rows = tables.map((each) => [each.absent ? 'no file' : each.rows, each.irregularRows || '', each.name]);
  return [`${name}, of ${approver}, as of revision ${revision}`, ...table([['ROWS', 'IRREGULAR', 'TABLE'], ...rows])];
}
