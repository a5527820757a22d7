import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { Refusal } from '#core';
import { held, keyAfter, Ledger, pageOf, type Page, type Paging, type When } from '#ledger';
import { loadAbbreviations } from './abbreviations.js';
import { renderMarkup } from './markup/render.js';

export const LinkedDefinition = z
  .object({
    id: z.int(),
    meaning: z.int(),
    approver: z.string(),
    variety: z.string(),
    text: z.string().describe('As it is stored. Show this for a definition that was not written in markup.'),
    html: z.string().describe('The text read as dexonline’s markup. It is safe to put in a page.'),
    footnotes: z.array(z.object({ number: z.int(), html: z.string(), author: z.string().nullable() })),
    problems: z.array(z.object({ code: z.string(), message: z.string() })).describe('With its markup.'),
  })
  .meta({ id: 'LinkedDefinition' });
export type LinkedDefinition = z.infer<typeof LinkedDefinition>;

/** In the order of the lexeme's links. */
export class ListLinkedDefinitions extends Query<Page<LinkedDefinition>> {
  constructor(
    readonly lexeme: number,
    readonly filter: When & Paging,
  ) {
    super();
  }
}

const LINKS = `
  select (content->'definitions')::text as links from documents d where id = $2 and kind = 'lexeme' and ${held('d')}`;

const DEFINITIONS = `
  with links as (select * from jsonb_array_elements($2) with ordinality as l (link, rank)),
  linked as (
    select meaning, min(rank) as rank from (
      select (link->>'meaning')::bigint as meaning, rank from links where link ? 'meaning'
      union all
      select i.meaning, rank from links
      join approvers p on p.label = link->>'approver' and ${held('p')}
      cross join lateral (select meaning from assertions i where i.kind = 'identifier' and i.approver = p.id
                          and i.text = link->>'identifier' and ${held('i')} offset 0) i) found
    group by meaning)
  select rank, a.id, meaning, p.label as approver, a.variety, a.text
  from linked join assertions a using (meaning) join approvers p on p.id = a.approver and ${held('p')}
  where a.kind = 'definition' and ${held('a')} and (rank, a.id) > ($3, $4) order by rank, a.id limit $5`;

type Row = Pick<LinkedDefinition, 'id' | 'meaning' | 'approver' | 'variety' | 'text'> & { rank: number };

@QueryHandler(ListLinkedDefinitions)
export class ListLinkedDefinitionsHandler implements IQueryHandler<ListLinkedDefinitions> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ lexeme, filter }: ListLinkedDefinitions): Promise<Page<LinkedDefinition>> {
    const view = await this.ledger.view(filter);
    const found = await view.sql.first<{ links: string }>(LINKS, [view.revision, lexeme]);
    if (!found) throw new Refusal('not-found', 'unknown-lexeme', `There is no lexeme ${lexeme}.`);

    const after = keyAfter(filter, z.tuple([z.int(), z.int()])) ?? [0, 0];
    const rows = await view.sql.rows<Row>(DEFINITIONS, [view.revision, found.links, ...after, filter.limit + 1]);
    const { items, next } = pageOf(rows, filter.limit, ({ rank, id }) => [rank, id]);
    const lists = await loadAbbreviations(view, [...new Set(items.map(({ approver }) => approver))]);
    return {
      items: items.map(({ rank, ...row }) => ({ ...row, ...renderMarkup(row.text, lists.get(row.approver)) })),
      next,
    };
  }
}
