import { route } from '../api.js';
import { asOfOption, limitOption, writing, type Parent } from '../options.js';
import { table, type Cell } from '../output.js';
import type { Session } from '../session.js';
import { commit } from './writes.js';

export interface Listing<Item> {
  path: string;
  row: (item: Item) => Cell[];
  /** Fields that need more than their plain value to be read. */
  describe?: (item: Item) => Record<string, Cell>;
}

/** `list` and `show`, alike for users, approvers, varieties and languages. */
export function addReading<Item extends object>(parent: Parent, session: Session, listing: Listing<Item>): void {
  const { path, row, describe } = listing;
  parent
    .command('list')
    .description(`list the ${path}`)
    .addOption(asOfOption())
    .addOption(limitOption())
    .action(async ({ limit, ...query }) => {
      session.print(await session.api.all<Item>(path, query, limit), (items) => table(items.map(row)));
    });

  parent
    .command('show <name>')
    .description('show its record')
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
export function addEditors(parent: Parent, session: Session, path: string): void {
  for (const [verb, method, description] of [
    ['permit', 'PUT', 'make a user one of its editors'],
    ['revoke', 'DELETE', 'remove a user from its editors'],
  ] as const) {
    writing(parent, `${verb} <name> <user>`, description).action((name, user, options) =>
      commit(session, method, `${path}/${route`${name}/editors/${user}`}`, options),
    );
  }
}

/** `email`, alike for users and approvers. */
export function addEmail(parent: Parent, session: Session, path: string, description: string): void {
  parent
    .command('email <name> [address]')
    .description(`${description}; an empty one erases it`)
    .action(async (name, address) => {
      const target = `${path}/${route`${name}/email`}`;
      if (address !== undefined) await session.api.send('PUT', target, { body: { email: address || null } });
      session.print(await session.api.get<{ email: string | null }>(target), ({ email }) => email ?? 'None.');
    });
}
