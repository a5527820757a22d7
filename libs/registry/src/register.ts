import { In, IsNull, type EntitySchema, type ObjectLiteral } from 'typeorm';
import { z } from 'zod';
import { groupBy, quoted, Refusal, sortByCodePoint } from '#core';
import type { Sql, Transaction } from '#database';
import {
  held,
  keyAfter,
  pageOf,
  type Commit,
  type Draft,
  type LedgerEvent,
  type Page,
  type Paging,
  type Recorded,
  type Versioned,
  type View,
} from '#ledger';

/** PostgreSQL takes at most 65,535 parameters in a statement. */
const ROWS_PER_INSERT = 500;

export type Version<Item> = Item & Versioned;

export interface RegisterDefinition<Item, Event extends LedgerEvent> {
  noun: string;
  entity: EntitySchema<Version<Item>>;
  /** The field that names an item for ever. Events refer to the item by it. */
  key: keyof Item & string;
  scope: (key: string) => string;
  /** The item that an event is about, if it is about one of these. */
  keyOf: (event: Event) => string | undefined;
  begin: (event: Recorded<Event>, commit: Commit) => Item | undefined;
  evolve: (item: Item, event: Event) => Item;
}

/** A list of named things, such as users. Each change makes a new row, so an item can be read as of any revision. */
export class Register<Item extends object, Event extends LedgerEvent> {
  constructor(readonly definition: RegisterDefinition<Item, Event>) {}

  keyOf(item: Item): string {
    return String(item[this.definition.key]);
  }

  async find(view: View, key: string): Promise<Version<Item> | undefined> {
    return (await this.heldIn(view).andWhere(`item.${this.definition.key} = :key`, { key }).getOne()) ?? undefined;
  }

  async get(view: View, key: string): Promise<Version<Item>> {
    const item = await this.find(view, key);
    if (item) return item;
    const { noun } = this.definition;
    throw new Refusal('not-found', `unknown-${noun}`, `There is no ${noun} ${quoted(key)}.`);
  }

  /** Gets an item for a decision that holds only while the item stays as it is. */
  relyOn(draft: Draft, key: string): Promise<Version<Item>> {
    const scope = this.definition.scope(key);
    draft.reliesOn(scope);
    return draft.ground.once(scope, () => this.get(draft, key));
  }

  /** Honours `If-Match` for an item that is about to change. */
  async requireUnchanged(draft: Draft, key: string): Promise<void> {
    if (draft.audit.unchangedSince === undefined) return;
    draft.requireUnchanged(`The ${this.definition.noun} ${quoted(key)}`, (await this.get(draft, key)).added);
  }

  async requireVacant(draft: Draft, key: string): Promise<void> {
    const { noun, scope } = this.definition;
    draft.reliesOn(scope(key));
    if (!(await this.find(draft, key))) return;
    throw new Refusal('conflict', `${noun}-exists`, `The ${noun} ${quoted(key)} exists already.`);
  }

  all(view: View): Promise<Version<Item>[]> {
    return this.heldIn(view).getMany();
  }

  async page(view: View, paging: Paging): Promise<Page<Version<Item>>> {
    const [after, limit] = [keyAfter(paging, z.string()) ?? '', paging.limit];
    const column = `item.${this.definition.key}`;
    const rows = this.heldIn(view).andWhere(`${column} > :after`, { after }).orderBy(column);
    return pageOf(await rows.limit(limit + 1).getMany(), limit, (item) => this.keyOf(item));
  }

  /** The items that changed between two revisions, as they were at each, in the order of their keys. */
  async between(sql: Sql, from: number, to: number): Promise<{ key: string; before?: Item; after?: Item }[]> {
    const differing = (one: number, other: number) =>
      this.heldIn({ sql, revision: one })
        .andWhere(`not ${held('item', ':other')}`, { other })
        .getMany();
    const [before, after] = [await differing(from, to), await differing(to, from)].map(
      (items) => new Map(items.map((item) => [this.keyOf(item), item])),
    );
    const keys = sortByCodePoint([...new Set([...(before?.keys() ?? []), ...(after?.keys() ?? [])])]);
    return keys.map((key) => ({ key, before: before?.get(key), after: after?.get(key) }));
  }

  async record(draft: Draft, events: Event[]): Promise<void> {
    for (const event of events) {
      const key = this.definition.keyOf(event);
      if (key !== undefined) draft.touches(this.definition.scope(key));
    }
    await draft.record(events);
  }

  async project({ entities }: Transaction, events: Recorded<Event>[], commit: Commit): Promise<void> {
    const { entity, key, keyOf, begin, evolve } = this.definition;
    const eventsByKey = groupBy(events, keyOf);
    eventsByKey.delete(undefined);
    if (eventsByKey.size === 0) return;

    const current = { [key]: In([...eventsByKey.keys()]), removed: IsNull() };
    const table = entities.getRepository<ObjectLiteral>(entity.options.name);
    const before = new Map(((await table.findBy(current)) as Item[]).map((item) => [this.keyOf(item), item]));
    const rows = [...eventsByKey].map(([name = '', own]) => {
      const after = own.reduce<Item | undefined>((item, event) => {
        const next = item ? evolve(item, event) : begin(event, commit);
        if (!next) throw new Error(`${event.type} is about ${quoted(name)}, which does not exist`);
        return next;
      }, before.get(name));
      return { ...after, added: commit.revision, removed: null };
    });

    // An earlier batch of this same commit may have made a row, which then never held.
    await table.delete({ ...current, added: commit.revision });
    await table.update(current, { removed: commit.revision });
    while (rows.length > 0) await table.insert(rows.splice(0, ROWS_PER_INSERT));
  }

  private heldIn({ sql, revision }: View) {
    return sql.entities
      .createQueryBuilder(this.definition.entity, 'item')
      .where(held('item', ':revision'), { revision });
  }
}
