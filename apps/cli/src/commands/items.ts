import { route } from '../api.js';
import { asOfOption, writing, type Parent } from '../options.js';
import { table, type Cell } from '../output.js';
import { listing } from '../paging.js';
import type { Session } from '../session.js';
import { commit } from './writes.js';

/** Where a kind of record is, and what one is called by. */
export interface Records {
  path: string;
  key: string;
}

interface Kind<Item> extends Records {
  row: (item: Item) => Cell[];
  /** Fields that need more than their plain value to be read. */
  describe?: (item: Item) => Record<string, Cell>;
}

/** `list` and `show`, alike for users, approvers, varieties and languages. */
export function addReading<Item extends object>(parent: Parent, session: Session, kind: Kind<Item>): void {
  const { path, key, row, describe } = kind;
  listing(parent, 'list', `list the ${path}`)
    .addOption(asOfOption())
    .action((options) => session.list<Item>(path, options, (items) => table(items.map(row))));

  parent
    .command('show')
    .description('show its record')
    .argument(`<${key}>` as '<key>')
    .addOption(asOfOption())
    .action(async (name, query) => {
      session.print(await session.api.get<Item>(`${path}/${route`${name}`}`, query), (item) => {
        const fields = Object.entries<Cell | string[]>({ ...item, ...describe?.(item) });
        const cells = fields.map(([field, value]) => [field, Array.isArray(value) ? value.join(', ') : value]);
        return table(cells.filter(([, value]) => value !== null && value !== ''));
      });
    });
}

/** `permit` and `revoke`, alike for approvers and varieties. */
export function addEditors(parent: Parent, session: Session, { path, key }: Records): void {
  for (const [verb, method, description] of [
    ['permit', 'PUT', 'make a user one of its editors'],
    ['revoke', 'DELETE', 'remove a user from its editors'],
  ] as const) {
    writing(parent, verb, description)
      .argument(`<${key}>` as '<key>')
      .argument('<alias>', 'the user')
      .action((name, user, options) => commit(session, method, `${path}/${route`${name}/editors/${user}`}`, options));
  }
}

/** `email`, alike for users and approvers. */
export function addEmail(parent: Parent, session: Session, { path, key }: Records, description: string): void {
  parent
    .command('email')
    .description(`${description}; an empty one erases it`)
    .argument(`<${key}>` as '<key>')
    .argument('[address]')
    .action(async (name, address) => {
      const target = `${path}/${route`${name}/email`}`;
      if (address !== undefined) await session.api.send('PUT', target, { body: { email: address || null } });
      session.print(await session.api.get<{ email: string | null }>(target), ({ email }) => email ?? 'None.');
    });
}
