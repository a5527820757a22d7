import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { keyAfter, Ledger, pageOf, pageSchema, type Paging, type When } from '#ledger';
import { approvers, Catalogues } from '#registry';
import { readCriteria } from '../language/index.js';
import { ShownFeatures } from '../scripts/queries.js';
import { findScript, noScript } from '../scripts/stored.js';
import { countForms, firstForms, FormKey } from './forms.js';
import { bundlesMeeting } from './masks.js';

export const FullForm = z
  .object({
    text: z.string(),
    ...ShownFeatures.shape,
    approver: z.string(),
    meaning: z.int().nullable().describe('For a denotation.'),
    lexeme: z.int().nullable().describe('For a generated form, as are the lemma and the inflection.'),
    lemma: z.string().nullable(),
    inflection: z.string().nullable(),
  })
  .meta({ id: 'FullForm' });
export type FullForm = z.infer<typeof FullForm>;

export const FullForms = pageSchema(FullForm).extend({ total: z.int().describe('On all pages together.') });
export type FullForms = z.infer<typeof FullForms>;

export interface FeatureSearch extends When, Paging {
  criteria?: string;
  text?: string;
  approver?: string;
}

/** Searches the full-form lexicon: the denotations and the generated forms that have features. */
export class SearchFeatures extends Query<FullForms> {
  constructor(
    readonly variety: string,
    readonly request: FeatureSearch,
  ) {
    super();
  }
}

@QueryHandler(SearchFeatures)
export class SearchFeaturesHandler implements IQueryHandler<SearchFeatures> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ variety: name, request }: SearchFeatures): Promise<FullForms> {
    const view = await this.ledger.view(request);
    const variety = (await this.catalogues.at(view)).resolve(name);
    const script = await findScript(view, variety);
    if (!script) throw noScript(variety);
    const criteria = request.criteria?.trim() ? readCriteria(script, request.criteria) : { all: [] };
    const approver = request.approver === undefined ? undefined : await approvers.get(view, request.approver);

    const bundles = await bundlesMeeting(view, variety, script, criteria);
    const selection = { variety, spellings: bundles, text: request.text, approver };
    const isNarrowed = approver !== undefined || request.text !== undefined;
    const total = isNarrowed ? await countForms(view, selection) : bundles.reduce((sum, { forms }) => sum + forms, 0);
    const found = total === 0 ? [] : await firstForms(view, selection, request.limit + 1, keyAfter(request, FormKey));
    const page = pageOf(found, request.limit, ({ text, id, source, spelling }) => [text, id, source, spelling]);

    const bySpelling = new Map(bundles.map((each) => [each.source + each.spelling, each]));
    const items = page.items.map(({ source, spelling, id, ...form }) =>
      FullForm.parse({
        ...bySpelling.get(source + spelling),
        ...form,
        ...(source === 'denotation'
          ? { meaning: id, lexeme: null, inflection: null }
          : { meaning: null, lexeme: id, inflection: spelling }),
      }),
    );
    return { items, next: page.next, total };
  }
}
