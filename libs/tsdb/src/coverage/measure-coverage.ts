import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import type { VarietyUid } from '#core';
import { keyAfter, Ledger, pageOf, pageSchema, type Paging, type When } from '#ledger';
import { approvers, Catalogues } from '#registry';
import { openProfile } from '../profiles/stored.js';
import { itemsOf, type Item } from './items.js';
import { lookUpIn } from './look-up.js';
import { readSentence } from './sentence.js';
import { knownSpans, type LookUp } from './spans.js';
import { Share, Tally, UnknownWord } from './tally.js';
import { unknownWords } from './unknown-words.js';

/** Enough for few lookups, and little enough to let other requests in between. */
const BATCH_CHARACTERS = 30_000;
const EXAMPLE = /^.{0,500}/su;

export const Coverage = pageSchema(UnknownWord)
  .extend({
    revision: z.int().describe('That of the profile.'),
    lexiconRevision: z.int(),
    variety: z.string(),
    itemCoverage: Share.describe('An item is covered if all its words are known.'),
    tokenCoverage: Share.describe('Punctuation and numbers are not counted.'),
    unknownWords: z.int().describe('On all pages together.'),
    unread: z.int().describe('The rows that have no input, and are not counted as items.'),
  })
  .meta({ id: 'Coverage' });
export type Coverage = z.infer<typeof Coverage>;

export interface CoverageRequest extends When, Paging {
  variety: string;
  approver?: string;
  grammatical?: boolean;
  lexiconAsOf?: When['asOf'];
}

export class MeasureCoverage extends Query<Coverage> {
  constructor(
    readonly name: string,
    readonly request: CoverageRequest,
  ) {
    super();
  }
}

/** It keeps both revisions, so that a word added meanwhile does not shift the later pages. */
const PageKey = z.object({ revision: z.int32().min(0), lexiconRevision: z.int32().min(0), rank: z.int().min(0) });

@QueryHandler(MeasureCoverage)
export class MeasureCoverageHandler implements IQueryHandler<MeasureCoverage> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ name, request }: MeasureCoverage): Promise<Coverage> {
    const after = keyAfter(request, PageKey);
    const view = await this.ledger.view(after ? { asOf: after.revision } : request);
    const lexicon = await this.ledger.view({ asOf: after?.lexiconRevision ?? request.lexiconAsOf ?? view.revision });
    // A variety or an approver may be younger than the lexicon that is asked about, which then has none of its words.
    const later = lexicon.revision > view.revision ? lexicon : view;
    const variety = (await this.catalogues.at(later)).resolve(request.variety);
    const approver = request.approver === undefined ? undefined : await approvers.get(later, request.approver);

    const items = await itemsOf(view, await openProfile(view, name), request.grammatical ?? false);
    const tally = await measure(items, variety, lookUpIn(lexicon, variety, approver));

    const revisions = { revision: view.revision, lexiconRevision: lexicon.revision };
    const [words, itemCoverage, start] = [tally.byFrequency(), tally.share('items'), after?.rank ?? 0];
    return {
      ...revisions,
      variety,
      itemCoverage,
      tokenCoverage: tally.share('tokens'),
      unknownWords: words.length,
      unread: items.length - itemCoverage.total,
      ...pageOf(words.slice(start), request.limit, () => ({ ...revisions, rank: start + request.limit })),
    };
  }
}

async function measure(items: Item[], variety: VarietyUid, lookUp: LookUp): Promise<Tally> {
  const tally = new Tally(variety);
  for (const batch of batchesOf(items)) {
    const sentences = batch.map(({ id, input }) => ({ id, ...readSentence(input ?? '') })).filter(({ text }) => text);
    const spans = await knownSpans(sentences, variety, lookUp);
    for (const [index, sentence] of sentences.entries()) {
      const example = { id: sentence.id, input: EXAMPLE.exec(sentence.text)?.[0] ?? '' };
      tally.add(example, unknownWords(sentence, spans[index] ?? []));
    }
  }
  return tally;
}

function* batchesOf(items: Item[]): Generator<Item[]> {
  let [start, size] = [0, 0];
  for (const [index, { input }] of items.entries()) {
    size += input?.length ?? 0;
    if (size < BATCH_CHARACTERS && index < items.length - 1) continue;
    yield items.slice(start, index + 1);
    [start, size] = [index + 1, 0];
  }
}
