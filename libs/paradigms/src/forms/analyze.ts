import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { groupBy } from '#core';
import { held, Ledger, type When } from '#ledger';
import { Catalogues } from '#registry';
import { Analysis, closest, matchesOf, type Diacritics } from './matching.js';

export const MAX_ANALYZED_WORDS = 100_000;

/** Writing and reading the answer is most of the work of a long list, so it says only what every reader needs. */
const BriefAnalysis = Analysis.pick({ lemma: true, tags: true, form: true, lexeme: true });
type BriefAnalysis = z.infer<typeof BriefAnalysis>;

export const AnalyzedWords = z
  .object({
    revision: z.int().describe('The one revision as of which every word was analysed.'),
    items: z.array(
      z.object({ word: z.string(), analyses: z.array(BriefAnalysis).describe('Empty for an unknown word.') }),
    ),
  })
  .meta({ id: 'AnalyzedWords' });
export type AnalyzedWords = z.infer<typeof AnalyzedWords>;

export class AnalyzeWords extends Query<AnalyzedWords> {
  constructor(readonly request: When & { words: string[]; variety: string; diacritics?: Diacritics }) {
    super();
  }
}

// The subquery hides the words from the planner, which would weigh each of them. It then reads the index once, in order.
const LITERAL = `
  select lemma, inflection as tags, text as form, lexeme from forms f
  where text = any((select string_to_array($2, chr(10)))::text[]) and variety = $3 and ${held('f')}`;

@QueryHandler(AnalyzeWords)
export class AnalyzeWordsHandler implements IQueryHandler<AnalyzeWords> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  /** Most words of a text are spelt as their forms are, and only the others pay for folding. */
  async execute({ request }: AnalyzeWords): Promise<AnalyzedWords> {
    const { words, diacritics } = request;
    const view = await this.ledger.view(request);
    const variety = (await this.catalogues.at(view)).resolve(request.variety);
    const literal = await view.sql.rows<BriefAnalysis>(LITERAL, [view.revision, words.join('\n'), variety]);
    const found: Map<string, BriefAnalysis[]> = groupBy(literal, ({ form }) => form);

    const others = [...new Set(words.filter((word) => !found.has(word)))];
    const matches = await matchesOf(view, others, variety, diacritics);
    for (const [index, word] of others.entries()) {
      found.set(
        word,
        closest(matches[index] ?? []).map(({ analysis }) => BriefAnalysis.parse(analysis)),
      );
    }
    return {
      revision: view.revision,
      items: words.map((word) => ({ word, analyses: eachOnce(found.get(word) ?? []) })),
    };
  }
}

/** Two models of a lexeme agree on most forms. */
function eachOnce(analyses: BriefAnalysis[]): BriefAnalysis[] {
  if (analyses.length < 2) return analyses;
  return analyses.sort(compare).filter((analysis, index) => {
    const before = analyses[index - 1];
    return !before || compare(before, analysis) !== 0;
  });
}

function compare(a: BriefAnalysis, b: BriefAnalysis): number {
  const order = (field: 'form' | 'lemma' | 'tags') => Number(a[field] > b[field]) - Number(a[field] < b[field]);
  return order('form') || order('lemma') || a.lexeme - b.lexeme || order('tags');
}
