import { Query, QueryBus, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { keyAfter, Ledger, pageOf, type Page, type Paging, type View, type When } from '#ledger';
import { Catalogues } from '#registry';
import { degradedKey } from '../expressions/degrade.js';
import { ListedExpression } from '../expressions/listed.js';
import { isInUse } from '../meanings/tables.js';
import { bounded } from './bounded.js';
import { parameters, within } from './conditions.js';
import { FindLemmas } from './lemmas.js';
import { TIERS, type Selection, type Sought } from './tiers.js';

const Match = z.enum(TIERS.map(({ match }) => match));

export const FoundExpression = ListedExpression.extend({
  id: z.int().nullable().describe('Null for a lemma that has a paradigm but no meaning.'),
  match: Match.describe('`lemma` if the text is one of its inflected forms.'),
}).meta({ id: 'FoundExpression' });
export type FoundExpression = z.infer<typeof FoundExpression>;

export interface SearchRequest extends When, Paging {
  text: string;
  variety?: string;
}

export class SearchExpressions extends Query<Page<FoundExpression>> {
  constructor(readonly request: SearchRequest) {
    super();
  }
}

const Key = z.object({ match: Match, rank: z.int32(), variety: z.string(), text: z.string() });
type Key = z.infer<typeof Key>;
type Ranked = Omit<FoundExpression, 'match'> & { rank: number };

const ADVICE = 'Name a variety, or begin or end the pattern with more letters.';

@QueryHandler(SearchExpressions)
export class SearchExpressionsHandler implements IQueryHandler<SearchExpressions> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
    private readonly queries: QueryBus,
  ) {}

  async execute({ request }: SearchExpressions): Promise<Page<FoundExpression>> {
    const { text, limit } = request;
    const view = await this.ledger.view(request);
    const variety = request.variety && (await this.catalogues.at(view)).resolve(request.variety);
    const findLemmas = (bound: View) => this.queries.execute(new FindLemmas(bound, text, variety));
    const sought = { text, degraded: degradedKey(text), variety, findLemmas };
    const after = keyAfter(request, Key);
    const rows = await bounded(view, ADVICE, (limited) => search(limited, sought, limit + 1, after));
    const { items, next } = pageOf(rows, limit, (row) => Key.parse(row));
    return { items: items.map(({ id, text, variety, match }) => ({ id, text, variety, match })), next };
  }
}

async function search(view: View, sought: Sought, limit: number, after?: Key): Promise<(Ranked & Key)[]> {
  const found: (Ranked & Key)[] = [];
  const better: Selection[] = [];
  const start = TIERS.findIndex(({ match }) => match === after?.match);
  for (const [index, { match, select }] of TIERS.entries()) {
    if (found.length === limit) break;
    const selection = await select(sought, view);
    if (!selection) continue;
    if (index >= start) {
      const paging = { limit: limit - found.length, after: index === start ? after : undefined };
      const rows = await readTier(view, sought, selection, better, paging);
      found.push(...rows.map((row) => ({ ...row, match })));
    }
    better.push(selection);
  }
  return found;
}

function readTier(
  { sql, revision }: View,
  { variety }: Sought,
  { from, where, rank }: Selection,
  better: Selection[],
  { limit, after }: { limit: number; after?: Key },
): Promise<Ranked[]> {
  const { values, bind } = parameters(revision);
  const ranking = rank?.(bind);
  const order = [ranking ?? [], 'e.degraded', 'e.variety', 'e.text'].flat().join(', ');
  const unlisted = better.map((tier) => `e.id is null or not (${tier.where(bind)})`);
  const conditions = [where(bind), within('e', variety, bind), ...unlisted];
  if (after) {
    const key = [ranking ? after.rank : [], degradedKey(after.text), after.variety, after.text].flat();
    conditions.push(`(${order}) > (${key.map(bind).join(', ')})`);
  }
  // Sorting comes first, so that only the rows of this page are checked against the revision.
  return sql.rows<Ranked>(
    `select * from (select e.id, e.text, e.variety, ${ranking ?? 0} as rank from ${from?.(bind) ?? 'expressions'} e
                    where (${conditions.join(') and (')}) order by ${order} offset 0) e
     where e.id is null or ${isInUse('e')} limit ${bind(limit)}`,
    values,
  );
}
