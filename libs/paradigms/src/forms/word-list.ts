import { Readable } from 'node:stream';
import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import type { VarietyUid } from '#core';
import { held, Ledger, type View, type When } from '#ledger';
import type { ExportedFile } from '#lexicon';
import { approvers, Catalogues } from '#registry';

export interface WordListRequest extends When {
  variety: string;
  approver?: string;
  /** Only the forms that both their lexeme and their model flag for the word list. */
  listed?: boolean;
}

export class ExportWordList extends Query<Omit<ExportedFile, 'losses'>> {
  constructor(readonly request: WordListRequest) {
    super();
  }
}

const WORDS = `
  select distinct text from forms f
  where variety = $2 and text > $3 and ($4::text is null or approver = $4) and (listed or not $5) and ${held('f')}
  order by text limit 5000`;

@QueryHandler(ExportWordList)
export class ExportWordListHandler implements IQueryHandler<ExportWordList> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ request }: ExportWordList): Promise<Omit<ExportedFile, 'losses'>> {
    const view = await this.ledger.view(request);
    const variety = (await this.catalogues.at(view)).resolve(request.variety);
    if (request.approver !== undefined) await approvers.get(view, request.approver);
    const content = Readable.from(linesOf(view, variety, request), { objectMode: false });
    return { name: `${variety}.txt`, mediaType: 'text/plain; charset=utf-8', revision: view.revision, content };
  }
}

/** A view never changes, so no transaction is held, and a slow reader keeps no connection. */
async function* linesOf({ sql, revision }: View, variety: VarietyUid, { approver, listed = false }: WordListRequest) {
  for (let last: string | undefined = ''; last !== undefined;) {
    const words: { text: string }[] = await sql.rows(WORDS, [revision, variety, last, approver, listed]);
    yield words.map(({ text }) => `${text}\n`).join('');
    last = words.at(-1)?.text;
  }
}
