import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { prepared } from '#database';
import { held, keyAfter, Ledger, pageOf, type Page, type Paging, type When } from '#ledger';
import { Catalogues } from '#registry';

export const Translation = z
  .object({
    text: z.string(),
    variety: z.string(),
    score: z.number().describe('PanLex’s score: the sum of the qualities of the groups of approvers that attest it.'),
    approvers: z.array(z.string()),
  })
  .meta({ id: 'Translation' });
export type Translation = z.infer<typeof Translation>;

export interface TranslationRequest extends When, Paging {
  text: string;
  from: string;
  to?: string;
}

export class Translate extends Query<Page<Translation>> {
  constructor(readonly request: TranslationRequest) {
    super();
  }
}

/** Varieties are given as a range, so that one statement and one plan serve a single target and all of them. */
const DIRECT = prepared(`
  with attested as (
    select distinct t.variety, t.text, t.approver
    from assertions s join assertions t using (meaning)
    where s.kind = 'denotation' and s.text = $2 and s.variety = $3 and ${held('s')}
      and t.kind = 'denotation' and t.variety between $4 and $5 and t.id <> s.id and ${held('t')}
  ), witnesses as (
    select t.variety, t.text, a.label, a.quality,
           row_number() over (partition by t.variety, t.text, coalesce(a.source_group, -a.id) order by a.quality desc)
    from attested t join approvers a on a.id = t.approver and ${held('a')}
  ), scored as (
    select text, variety, sum(quality) filter (where row_number = 1) as score, array_agg(label order by label) as approvers
    from witnesses group by variety, text
  )
  select * from scored where (-score, variety, text) > (-$6::bigint, $7, $8) order by score desc, variety, text limit $9`);

const Key = z.tuple([z.int(), z.string(), z.string()]);

@QueryHandler(Translate)
export class TranslateHandler implements IQueryHandler<Translate> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ request }: Translate): Promise<Page<Translation>> {
    const view = await this.ledger.view(request);
    const catalogue = await this.catalogues.at(view);
    const to = request.to === undefined ? undefined : catalogue.resolve(request.to);
    const rows = await view.sql.rows<Translation>(DIRECT, [
      view.revision,
      request.text,
      catalogue.resolve(request.from),
      to ?? 'aaa-000',
      to ?? 'zzz-999',
      ...(keyAfter(request, Key) ?? [Number.MAX_SAFE_INTEGER, '', '']),
      request.limit + 1,
    ]);
    return pageOf(rows, request.limit, ({ score, variety, text }) => [score, variety, text]);
  }
}
