import { Readable } from 'node:stream';
import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { sortByCodePoint } from '#core';
import { Ledger, type When } from '#ledger';
import type { ExportedFile } from '#lexicon';
import { approvers, Catalogues } from '#registry';
import { paradigmOf, withoutAccents, type Grammar } from '../engine/index.js';
import type { Lexeme } from '../lexemes/lexeme.js';
import { loadGrammar } from '../models/grammar.js';
import { lexemesIn } from './stored.js';
import { partOfSpeech, UNKNOWN_PART } from './tags.js';

export interface TablesRequest extends When {
  variety: string;
  /** Every approver if left out. */
  approver?: string;
}

/** A variety's inflected forms as UniMorph rows. */
export class ExportTables extends Query<ExportedFile> {
  constructor(readonly request: TablesRequest) {
    super();
  }
}

@QueryHandler(ExportTables)
export class ExportTablesHandler implements IQueryHandler<ExportTables> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ request }: ExportTables): Promise<ExportedFile> {
    const view = await this.ledger.view(request);
    const variety = (await this.catalogues.at(view)).resolve(request.variety);
    const approver = request.approver === undefined ? undefined : await approvers.get(view, request.approver);
    const grammar = await loadGrammar(view, variety);
    const untagged = grammar.types.filter(({ inflections }) =>
      inflections.some(({ key }) => partOfSpeech(key) === UNKNOWN_PART),
    );
    const codes = untagged.map(({ code }) => code).join(', ');
    return {
      name: `${variety}.tsv`,
      mediaType: 'text/tab-separated-values; charset=utf-8',
      revision: view.revision,
      losses: codes ? [`The inflections of ${codes} are not UniMorph tags, and are written as they are named.`] : [],
      content: Readable.from(tablesOf(lexemesIn(view, variety, approver?.label), grammar)),
    };
  }
}

/** One table for each lemma, with an empty line after it. Homonyms and approvers share it, and no row is repeated. */
async function* tablesOf(pages: AsyncIterable<Lexeme[]>, grammar: Grammar): AsyncGenerator<string> {
  let lemma = '';
  const cells = new Map<string, Set<string>>();
  const finish = () => {
    const rows = sortByCodePoint([...cells.keys()]).flatMap((tags) =>
      [...(cells.get(tags) ?? [])].map((form) => `${[lemma, form, tags].map(escaped).join('\t')}\n`),
    );
    cells.clear();
    return rows.length > 0 ? `${rows.join('')}\n` : '';
  };
  for await (const page of pages) {
    let text = '';
    for (const lexeme of page) {
      if (lexeme.text !== lemma) text += finish();
      lemma = lexeme.text;
      for (const { inflection, form } of paradigmOf(lexeme, grammar).forms) {
        cells.set(inflection, (cells.get(inflection) ?? new Set<string>()).add(withoutAccents(form)));
      }
    }
    yield text;
  }
  yield finish();
}

/** A text that is itself in quotation marks would lose them when it is read. */
function escaped(text: string): string {
  return /^".*"$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
