import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import type { VarietyUid } from '#core';
import { held, keyAfter, Ledger, pageOf, type Page, type Paging, type View, type When } from '#ledger';
import { Catalogues } from '#registry';
import { ANALYSIS, closest, matchesOf, type Analysis, type Diacritics } from './matching.js';
import { bare, spelled, unstressed } from './spelling.js';

export interface FormSearch extends When, Paging {
  text: string;
  variety: string;
  /** Whether the text is the end of the forms, and not all of them. */
  suffix?: boolean;
  /** Only the forms that are spelt most like the text: its analyses. */
  closest?: boolean;
  diacritics?: Diacritics;
}

export class SearchForms extends Query<Page<Analysis>> {
  constructor(readonly request: FormSearch) {
    super();
  }
}

const Key = z.tuple([z.string(), z.int(), z.string(), z.string()]);
const keyOf = ({ form, lexeme, type, tags }: Analysis) => [form, lexeme, type, tags];

const BACKWARDS = 'reverse(f.bare), f.text, f.lexeme, f.type, f.inflection';

const ENDING = `
  select distinct on (${BACKWARDS}) ${ANALYSIS},
         case when right(f.text, length($3)) = $3 then 'exact' when spelt then 'spelling' else 'diacritics' end as match
  from forms f, lateral (select reverse(f.spelled) ^@ any($5) as spelt) s
  where f.variety = $2 and reverse(f.bare) ^@ $4 and (spelt or $6) and ${held('f')}
    and reverse(f.bare) >= $7 and (${BACKWARDS}) > ($7, $8, $9, $10, $11)
  order by ${BACKWARDS}, f.recommended desc, f.model, f.variant limit $12`;

@QueryHandler(SearchForms)
export class SearchFormsHandler implements IQueryHandler<SearchForms> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ request }: SearchForms): Promise<Page<Analysis>> {
    const view = await this.ledger.view(request);
    const variety = (await this.catalogues.at(view)).resolve(request.variety);
    return (request.suffix ? endingIn : spelledAs)(view, variety, request);
  }
}

async function spelledAs(view: View, variety: VarietyUid, request: FormSearch): Promise<Page<Analysis>> {
  const [matches = []] = await matchesOf(view, [request.text], variety, request.diacritics);
  const all = (request.closest ? closest(matches) : matches).map(({ analysis }) => analysis);
  const after = JSON.stringify(keyAfter(request, Key));
  return pageOf(all.slice(all.findIndex((each) => JSON.stringify(keyOf(each)) === after) + 1), request.limit, keyOf);
}

/** In the order of a rhyming dictionary. */
async function endingIn({ sql, revision }: View, variety: VarietyUid, request: FormSearch): Promise<Page<Analysis>> {
  const { text, diacritics, limit } = request;
  const typed = spelled(text, variety);
  const ignoring = diacritics === 'ignore' || (diacritics !== 'exact' && unstressed(typed) === bare(text));
  const after = keyAfter(request, Key) ?? ['', 0, '', ''];
  const rows = await sql.rows<Analysis>(ENDING, [
    ...[revision, variety, text, backwards(bare(text)), [typed, unstressed(typed)].map(backwards), ignoring],
    ...[backwards(bare(after[0])), ...after, limit + 1],
  ]);
  return pageOf(rows, limit, keyOf);
}

function backwards(text: string): string {
  return Array.from(text).reverse().join('');
}
