import { Query, QueryBus, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { Refusal } from '#core';
import { Ledger, type Page, type Paging, type When } from '#ledger';
import { Catalogues } from '#registry';
import { lookupOf } from './lookup.js';
import { translateForm } from './through-lemmas.js';
import { Translation, type TranslationOptions } from './translation.js';

export interface TranslationRequest extends TranslationOptions, When, Paging {
  text: string;
}

export class Translate extends Query<Page<Translation>> {
  constructor(readonly request: TranslationRequest) {
    super();
  }
}

@QueryHandler(Translate)
export class TranslateHandler implements IQueryHandler<Translate> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
    private readonly queries: QueryBus,
  ) {}

  async execute({ request }: Translate): Promise<Page<Translation>> {
    const view = await this.ledger.view(request);
    const lookup = await lookupOf(view, await this.catalogues.at(view), request);
    return translateForm(this.queries, view, request.text, lookup, request);
  }
}

export const TranslatedList = z
  .object({
    revision: z.int().describe('The one revision as of which every text was translated.'),
    items: z.array(
      z.object({
        text: z.string(),
        translations: z.array(Translation),
        next: z.string().nullable().describe('Pass it as `after` to `GET /translations` for more of this text.'),
      }),
    ),
  })
  .meta({ id: 'TranslatedList' });
export type TranslatedList = z.infer<typeof TranslatedList>;

export interface ListRequest extends TranslationOptions, When {
  texts: string[];
  /** For each text. */
  limit: number;
}

export class TranslateList extends Query<TranslatedList> {
  constructor(readonly request: ListRequest) {
    super();
  }
}

@QueryHandler(TranslateList)
export class TranslateListHandler implements IQueryHandler<TranslateList> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
    private readonly queries: QueryBus,
  ) {}

  async execute({ request }: TranslateList): Promise<TranslatedList> {
    if (request.distance === 2 && request.to === undefined) {
      throw new Refusal('malformed', 'target-required', 'To translate a list at distance 2, name a target variety.');
    }
    const view = await this.ledger.view(request);
    const lookup = await lookupOf(view, await this.catalogues.at(view), request);
    const items: TranslatedList['items'] = [];
    // One after another, so that a long list takes one connection and leaves the rest to other readers.
    for (const text of request.texts) {
      const { items: translations, next } = await translateForm(this.queries, view, text, lookup, request);
      items.push({ text, translations, next });
    }
    return { revision: view.revision, items };
  }
}
