import { Query, QueryBus, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { Ledger, type Page, type Paging, type When } from '#ledger';
import { ListDocuments, type Document } from '#lexicon';
import { Catalogues } from '#registry';
import { documentNamed, notInGrammar, type GrammarName } from './commands.js';
import type { MODEL, MODEL_TYPE } from './model.js';

export class ListGrammar extends Query<Page<Document>> {
  constructor(
    readonly kind: typeof MODEL | typeof MODEL_TYPE,
    readonly variety: string,
    readonly filter: When & Paging,
  ) {
    super();
  }
}

export class GetFromGrammar extends Query<Document> {
  constructor(
    readonly name: GrammarName,
    readonly when: When,
  ) {
    super();
  }
}

@QueryHandler(ListGrammar)
export class ListGrammarHandler implements IQueryHandler<ListGrammar> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
    private readonly queries: QueryBus,
  ) {}

  async execute({ kind, variety, filter }: ListGrammar): Promise<Page<Document>> {
    const owner = (await this.catalogues.at(await this.ledger.view(filter))).resolve(variety);
    return this.queries.execute(new ListDocuments({ ...filter, kind, owner }));
  }
}

@QueryHandler(GetFromGrammar)
export class GetFromGrammarHandler implements IQueryHandler<GetFromGrammar> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
    private readonly queries: QueryBus,
  ) {}

  async execute({ name, when }: GetFromGrammar): Promise<Document> {
    const owner = (await this.catalogues.at(await this.ledger.view(when))).resolve(name.variety);
    const { kind, key } = documentNamed(name);
    const { items } = await this.queries.execute(new ListDocuments({ ...when, kind: kind.name, owner, key, limit: 1 }));
    if (!items[0]) throw notInGrammar({ ...name, variety: owner });
    return items[0];
  }
}
