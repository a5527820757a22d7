import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { groupBy, type VarietyText } from '#core';
import { held, Ledger, type When } from '#ledger';
import { FindLemmas } from '#lexicon';
import { Catalogues } from '#registry';
import { Analysis, ANALYSIS, closest, matchesOf, type Diacritics } from './matching.js';

export const MAX_ANALYZED_WORDS = 100_000;
/** Each lemma costs a lookup of its own. */
const MAX_LEMMAS = 20;

export const AnalyzedWords = z
  .object({
    revision: z.int().describe('The one revision as of which every word was analysed.'),
    items: z.array(z.object({ word: z.string(), analyses: z.array(Analysis).describe('Empty for an unknown word.') })),
  })
  .meta({ id: 'AnalyzedWords' });
export type AnalyzedWords = z.infer<typeof AnalyzedWords>;

export class AnalyzeWords extends Query<AnalyzedWords> {
  constructor(readonly request: When & { words: string[]; variety: string; diacritics?: Diacritics }) {
    super();
  }
}

const LITERAL = `
  select distinct on (f.text, f.lemma, f.lexeme, f.type, f.inflection) ${ANALYSIS}, 'exact' as match
  from forms f where f.text = any($2) and f.variety = $3 and ${held('f')}
  order by f.text, f.lemma, f.lexeme, f.type, f.inflection, f.recommended desc, f.model, f.variant`;

@QueryHandler(AnalyzeWords)
export class AnalyzeWordsHandler implements IQueryHandler<AnalyzeWords> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  /** Most words of a text are spelt as their forms are, and only the others pay for folding. */
  async execute({ request }: AnalyzeWords): Promise<AnalyzedWords> {
    const view = await this.ledger.view(request);
    const variety = (await this.catalogues.at(view)).resolve(request.variety);
    const found = new Map(request.words.map((word): [string, Analysis[]] => [word, []]));
    for (const analysis of await view.sql.rows<Analysis>(LITERAL, [view.revision, [...found.keys()], variety])) {
      found.get(analysis.form)?.push(analysis);
    }
    const others = [...found.keys()].filter((word) => found.get(word)?.length === 0);
    const matches = await matchesOf(view, others, variety, request.diacritics);
    for (const [index, word] of others.entries()) {
      found.set(
        word,
        closest(matches[index] ?? []).map(({ analysis }) => analysis),
      );
    }
    return { revision: view.revision, items: request.words.map((word) => ({ word, analyses: found.get(word) ?? [] })) };
  }
}

@QueryHandler(FindLemmas)
export class FindLemmasHandler implements IQueryHandler<FindLemmas> {
  async execute({ view, text, variety }: FindLemmas): Promise<VarietyText[]> {
    const [matches = []] = await matchesOf(view, [text], variety);
    // A word that one variety spells exactly may still be another's without its diacritics.
    const best = [...groupBy(matches, (match) => match.variety).values()].flatMap(closest);
    const lemmas = new Map(
      best.map(({ variety, analysis }) => [variety + analysis.lemma, { variety, text: analysis.lemma }]),
    );
    return [...lemmas.values()].slice(0, MAX_LEMMAS);
  }
}
