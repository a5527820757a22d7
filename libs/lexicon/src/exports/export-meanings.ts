import { PassThrough, type Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import type { MeaningContent } from '#core';
import type { Transaction } from '#database';
import { writerFor } from '#formats';
import { held, Ledger, type When } from '#ledger';
import { approvers, Catalogues, type License } from '#registry';
import { contentOf, splitFacts } from '../meanings/facts.js';
import { factsOfMeaning } from '../meanings/tables.js';
import { outlineOf, type Selection } from './outline.js';

/** In the order of their content, so that the same assertions give the same file, however they came about. */
const MEANINGS = `
  select ${factsOfMeaning('m.meaning', '$1', `($3::text[] is null or part.variety = '' or part.variety = any($3))`)} as facts
  from assertions m where m.kind = 'meaning' and m.approver = any($2) and ${held('m')} order by facts`;

export interface ExportRequest extends When {
  format: string;
  /** Every approver if left out. */
  approver?: string;
  /** The first is the variety of the headwords, in a format that has those. */
  varieties?: string[];
  licenses?: License[];
}

export interface ExportedFile {
  name: string;
  mediaType: string;
  revision: number;
  /** What the format cannot carry of these meanings. */
  losses: string[];
  content: Readable;
}

export class ExportMeanings extends Query<ExportedFile> {
  constructor(readonly request: ExportRequest) {
    super();
  }
}

@QueryHandler(ExportMeanings)
export class ExportMeaningsHandler implements IQueryHandler<ExportMeanings> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ request }: ExportMeanings): Promise<ExportedFile> {
    const { approver, licenses } = request;
    const writer = writerFor(request.format);
    const view = await this.ledger.view(request);
    const catalogue = await this.catalogues.at(view);
    const candidates = approver === undefined ? await approvers.all(view) : [await approvers.get(view, approver)];
    const selection: Selection = {
      approvers: candidates.filter(({ license }) => licenses?.includes(license ?? 'na') ?? true),
      varieties: request.varieties?.map((name) => catalogue.resolve(name)),
    };
    const outline = await outlineOf(view, catalogue, selection);

    const content = new PassThrough();
    this.ledger.database
      .longTransaction((sql) => {
        const meanings = { [Symbol.asyncIterator]: () => meaningsOf(sql, view.revision, selection) };
        return pipeline(writer.write(meanings, outline), content);
      })
      .catch((error: unknown) => content.destroy(error as Error));
    const name = `${approver ?? 'lexledger'}.${writer.extension}`;
    const merged = approver === undefined ? ['The file does not say which approver asserts which meaning.'] : [];
    const losses = [...merged, ...writer.losses(outline)];
    return { name, mediaType: writer.mediaType, revision: view.revision, losses, content };
  }
}

async function* meaningsOf(sql: Transaction, revision: number, selection: Selection): AsyncGenerator<MeaningContent> {
  const values = [revision, selection.approvers.map(({ id }) => id), selection.varieties];
  for await (const rows of sql.cursor<{ facts: string }>(MEANINGS, values)) {
    for (const { facts } of rows) {
      const content = contentOf(splitFacts(facts));
      if (!selection.varieties || content.denotations.length > 0) yield content;
    }
  }
}
