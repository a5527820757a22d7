import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { Ledger, type LedgerEvent, type Page, type Paging, type When } from '#ledger';
import type { Register, Version } from './register.js';
import { Catalogues } from './varieties/catalogue.js';
import { varieties } from './varieties/varieties.js';

/** An item as readers see it. Its `revision` is the one that last changed it, and so its ETag. */
export type Shown<Item> = Omit<Version<Item>, 'added' | 'removed'> & { revision: number };

function shown<Item>({ added, removed, ...item }: Version<Item>): Shown<Item> {
  return { ...item, revision: added };
}

export class GetItem<Item extends object, Event extends LedgerEvent> extends Query<Shown<Item>> {
  constructor(
    readonly register: Register<Item, Event>,
    readonly name: string,
    readonly when: When,
  ) {
    super();
  }
}

export class ListItems<Item extends object, Event extends LedgerEvent> extends Query<Page<Shown<Item>>> {
  constructor(
    readonly register: Register<Item, Event>,
    readonly request: When & Paging,
  ) {
    super();
  }
}

@QueryHandler(GetItem)
export class GetItemHandler implements IQueryHandler<GetItem<object, LedgerEvent>> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ register, name, when }: GetItem<object, LedgerEvent>): Promise<Shown<object>> {
    const view = await this.ledger.view(when);
    const key = Object.is(register, varieties) ? (await this.catalogues.at(view)).resolve(name) : name;
    return shown(await register.get(view, key));
  }
}

@QueryHandler(ListItems)
export class ListItemsHandler implements IQueryHandler<ListItems<object, LedgerEvent>> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ register, request }: ListItems<object, LedgerEvent>): Promise<Page<Shown<object>>> {
    const { items, next } = await register.page(await this.ledger.view(request), request);
    return { items: items.map(shown), next };
  }
}
