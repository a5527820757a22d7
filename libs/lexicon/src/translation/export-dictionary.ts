import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { Refusal } from '#core';
import { WRITE_FORMATS, writerFor, type Outline } from '#formats';
import { Ledger, type View, type When } from '#ledger';
import { approvers, Catalogues, type Approver, type Catalogue } from '#registry';
import type { ExportedFile } from '../exports/export-meanings.js';
import { outlineOf } from '../exports/outline.js';
import { scoreSheet, writePairs, type Pair } from './dictionary-files.js';
import { direct } from './direct.js';
import { inferred } from './inferred.js';
import { lookupOf } from './lookup.js';
import type { Lookup, TranslationOptions } from './translation.js';

export const DICTIONARY_FORMATS = ['scores', ...WRITE_FORMATS];

/** Stands for no limit. A file that silently lacked its best-attested headwords would be worse than a slow one. */
const ALL = 2 ** 30;

const HEADWORDS = 'select text from expressions where variety = $1 and text > $2 order by text limit 1000';

export interface DictionaryRequest extends TranslationOptions, When {
  to: string;
  format: string;
  /** The most translations of one headword. */
  best?: number;
}

export class ExportDictionary extends Query<ExportedFile> {
  constructor(readonly request: DictionaryRequest) {
    super();
  }
}

@QueryHandler(ExportDictionary)
export class ExportDictionaryHandler implements IQueryHandler<ExportDictionary> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ request }: ExportDictionary): Promise<ExportedFile> {
    const view = await this.ledger.view(request);
    const catalogue = await this.catalogues.at(view);
    const lookup = { ...(await lookupOf(view, catalogue, request)), to: catalogue.resolve(request.to) };
    if (lookup.from === lookup.to) {
      const message = `A bilingual dictionary needs two varieties, but both are ${lookup.to}.`;
      throw new Refusal('invalid', 'same-variety', message);
    }
    const content = new PassThrough();
    const pairs = { [Symbol.asyncIterator]: () => pairsOf(view, lookup, request.best ?? ALL, content) };
    const { chunks, extension, ...file } = await fileOf(request.format, pairs, () =>
      dictionaryOutline(view, catalogue, lookup),
    );
    // A failure reaches the reader by way of the stream, which it destroys.
    pipeline(chunks, content).catch(() => undefined);
    return { ...file, name: `${lookup.from}_${lookup.to}.${extension}`, revision: view.revision, content };
  }
}

async function fileOf(format: string, pairs: AsyncIterable<Pair>, describe: () => Promise<Outline>) {
  if (format === 'scores') {
    return { chunks: scoreSheet(pairs), extension: 'csv', mediaType: 'text/csv; charset=utf-8', losses: [] };
  }
  const [writer, outline] = [writerFor(format), await describe()];
  const { extension, mediaType } = writer;
  return { chunks: writePairs(writer, pairs, outline), extension, mediaType, losses: writer.losses(outline) };
}

/** A view never changes, so no transaction is held, and a slow reader keeps no connection. */
async function* pairsOf(
  view: View,
  lookup: Lookup,
  limit: number,
  reader: { destroyed: boolean },
): AsyncGenerator<Pair> {
  const translate = lookup.distance === 2 ? inferred : direct;
  for (let last: string | undefined = ''; last !== undefined;) {
    const headwords: { text: string }[] = await view.sql.rows(HEADWORDS, [lookup.from, last]);
    for (const { text } of headwords) {
      if (reader.destroyed) return;
      const { items } = await translate(view, text, lookup, { limit }, ALL);
      for (const translation of items) yield { headword: { variety: lookup.from, text }, translation };
    }
    last = headwords.at(-1)?.text;
  }
}

/** Every hop is by an approver that has one of the two varieties, so those are the ones credited. */
async function dictionaryOutline(view: View, catalogue: Catalogue, lookup: Lookup & { to: string }): Promise<Outline> {
  const { from, to, approver, minQuality = 0, licenses } = lookup;
  const isAdmitted = ({ label, quality, license }: Approver) =>
    quality >= minQuality && (approver?.includes(label) ?? true) && (licenses?.includes(license ?? 'na') ?? true);
  const selection = { approvers: (await approvers.all(view)).filter(isAdmitted), varieties: [from, to] };
  const sources = await outlineOf(view, catalogue, selection);
  const title = `${from} to ${to}, ${lookup.distance === 2 ? 'inferred' : 'compiled'} from: ${sources.about.title}`;
  return {
    ...sources,
    metadata: sources.denotations.filter((variety) => variety === to),
    wordClasses: [],
    definitions: [],
    domains: [],
    identifiers: false,
    about: { ...sources.about, title },
  };
}
