import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { held, keyAfter, Ledger, pageOf, type Page, type Paging, type View, type When } from '#ledger';
import type { DocumentRow } from '#lexicon';
import { approvers, Catalogues } from '#registry';
import { lexemeKey } from '../lexemes/lexeme.js';
import { getPicture } from './find-picture.js';
import { nameOf, Picture, PictureTag, type LexemeReference } from './picture.js';
import { lexemesIn } from './rules.js';

const lexemeId = z.int().nullable().describe('Null if the lexeme has been retracted.');

export const ShownPicture = Picture.extend({
  approver: z.string(),
  revision: z.int().describe('The revision that last changed it, which is also its ETag.'),
  lexemeId,
  tags: z.array(PictureTag.extend({ lexemeId })),
}).meta({ id: 'Picture' });
export type ShownPicture = z.infer<typeof ShownPicture>;

export interface PictureFilter extends When, Paging {
  /** Of the lexeme that it shows, or of one that it tags. */
  text?: string;
  variety?: string;
  approver?: string;
  /** Whether to list the pictures that are not revised as well. */
  unrevised?: boolean;
}

export class ListPictures extends Query<Page<ShownPicture>> {
  constructor(readonly filter: PictureFilter) {
    super();
  }
}

export class GetPicture extends Query<ShownPicture> {
  constructor(
    readonly approver: string,
    readonly hash: string,
    readonly when: When,
  ) {
    super();
  }
}

const PICTURES = `
  select * from documents d
  where kind = 'picture' and ${held('d')} and ($2::jsonb[] is null or content @> any($2))
    and ($3::text is null or owner = $3) and ($4 or content->'revised' = 'true') and (owner, key) > ($5, $6)
  order by owner, key limit $7`;

@QueryHandler(ListPictures)
export class ListPicturesHandler implements IQueryHandler<ListPictures> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ filter }: ListPictures): Promise<Page<ShownPicture>> {
    const { text, approver, unrevised = false, limit } = filter;
    const view = await this.ledger.view(filter);
    const variety = filter.variety && (await this.catalogues.at(view)).resolve(filter.variety);
    const shows = { lexeme: { text, variety } };
    const rows = await view.sql.rows<DocumentRow<Picture>>(PICTURES, [
      view.revision,
      (text ?? variety) && [shows, { tags: [shows] }].map((part) => JSON.stringify(part)),
      approver && (await approvers.get(view, approver)).label,
      unrevised,
      ...(keyAfter(filter, z.tuple([z.string(), z.string()])) ?? ['', '']),
      limit + 1,
    ]);
    const { items, next } = pageOf(rows, limit, ({ owner, key }) => [owner, key]);
    const idOf = await lexemeIds(view, items);
    return { items: items.map((row) => show(row, idOf)), next };
  }
}

@QueryHandler(GetPicture)
export class GetPictureHandler implements IQueryHandler<GetPicture> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ approver, hash, when }: GetPicture): Promise<ShownPicture> {
    const view = await this.ledger.view(when);
    const row = await getPicture(view, approver, hash);
    return show(row, await lexemeIds(view, [row]));
  }
}

const LEXEME_IDS = `
  select wanted.name, d.id from jsonb_to_recordset($2) as wanted (name text, owner text, key text)
  join documents d on d.kind = 'lexeme' and d.owner = wanted.owner and d.key = wanted.key and ${held('d')}`;

async function lexemeIds({ sql, revision }: View, rows: DocumentRow<Picture>[]) {
  const wanted = rows
    .flatMap(({ content }) => lexemesIn(content))
    .map((lexeme) => ({ name: nameOf(lexeme), owner: lexeme.approver, key: lexemeKey(lexeme) }));
  const found = await sql.rows<{ name: string; id: number }>(LEXEME_IDS, [revision, JSON.stringify(wanted)]);
  const ids = new Map(found.map(({ name, id }) => [name, id]));
  return (lexeme: LexemeReference) => ids.get(nameOf(lexeme)) ?? null;
}

function show(
  { owner, added, content }: DocumentRow<Picture>,
  idOf: (lexeme: LexemeReference) => number | null,
): ShownPicture {
  const tags = content.tags.map((tag) => ({ ...tag, lexemeId: idOf(tag.lexeme) }));
  return { ...content, approver: owner, revision: added, lexemeId: idOf(content.lexeme), tags };
}
