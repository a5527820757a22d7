import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { encodeText } from '#formats';
import { held, keyAfter, Ledger, pageOf, type Page, type Paging, type When } from '#ledger';
import { Catalogues } from '#registry';
import { TextSummary, type ShownSentence } from './answers.js';
import { readOriginal } from './original.js';
import { showPassage } from './shown.js';
import { openStoredText, passagesAround } from './stored.js';
import type { TextRow } from './tables.js';

export class ListTexts extends Query<Page<TextSummary>> {
  constructor(readonly filter: When & Paging & { approver?: string; variety?: string }) {
    super();
  }
}

export class GetText extends Query<TextSummary> {
  constructor(
    readonly name: string,
    readonly when: When,
  ) {
    super();
  }
}

export class GetOriginal extends Query<{ revision: number; bytes: Buffer }> {
  constructor(
    readonly name: string,
    readonly when: When,
  ) {
    super();
  }
}

export class ListSentences extends Query<Page<ShownSentence>> {
  constructor(
    readonly name: string,
    readonly request: When & Paging & { from?: number },
  ) {
    super();
  }
}

const summaryOf = (row: TextRow) => TextSummary.parse({ ...row, revision: row.added });

const TEXTS = `
  select * from texts t
  where ${held('t')} and ($2::text is null or approver = $2) and ($3::text is null or variety = $3) and name > $4
  order by name limit $5`;

@QueryHandler(ListTexts)
export class ListTextsHandler implements IQueryHandler<ListTexts> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ filter }: ListTexts): Promise<Page<TextSummary>> {
    const view = await this.ledger.view(filter);
    const variety = filter.variety && (await this.catalogues.at(view)).resolve(filter.variety);
    const values = [view.revision, filter.approver, variety, keyAfter(filter, z.string()) ?? '', filter.limit + 1];
    return pageOf((await view.sql.rows<TextRow>(TEXTS, values)).map(summaryOf), filter.limit, ({ name }) => name);
  }
}

@QueryHandler(GetText)
export class GetTextHandler implements IQueryHandler<GetText> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ name, when }: GetText): Promise<TextSummary> {
    return summaryOf(await openStoredText(await this.ledger.view(when), name));
  }
}

@QueryHandler(GetOriginal)
export class GetOriginalHandler implements IQueryHandler<GetOriginal> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ name, when }: GetOriginal) {
    const view = await this.ledger.view(when);
    const { text, stretches } = await readOriginal(view, name);
    return { revision: view.revision, bytes: encodeText({ ...text, text: stretches.join('') }) };
  }
}

/** A page ends early once it has so many, since a sentence may be of any length. */
const UNITS_IN_PAGE = 20_000;

@QueryHandler(ListSentences)
export class ListSentencesHandler implements IQueryHandler<ListSentences> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ name, request }: ListSentences): Promise<Page<ShownSentence>> {
    const view = await this.ledger.view(request);
    const text = await openStoredText(view, name);
    const from = keyAfter(request, z.int().min(1)) ?? request.from ?? 1;
    const to = from + request.limit;
    const sentences: ShownSentence[] = [];
    let units = 0;
    for await (const passage of passagesAround(view, text, from, to)) {
      const wanted = (await showPassage(view, passage)).filter(({ number }) => from <= number && number <= to);
      sentences.push(...wanted);
      units += wanted.reduce((sum, sentence) => sum + sentence.units.length, 0);
      if (units > UNITS_IN_PAGE) break;
    }
    const limit = units > UNITS_IN_PAGE ? Math.min(request.limit, sentences.length - 1) : request.limit;
    return pageOf(sentences, limit, ({ number }) => number + 1);
  }
}
