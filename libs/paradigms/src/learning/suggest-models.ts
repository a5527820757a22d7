import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { groupBy, Refusal } from '#core';
import { Ledger, type When } from '#ledger';
import { Catalogues } from '#registry';
import { paradigmOf, withoutAccents, type Grammar } from '../engine/index.js';
import { modelKey } from '../models/model.js';
import { loadGrammar } from '../models/grammar.js';
import { Analogies } from './guessing/analogies.js';
import { addVote, leaders, type Votes } from './guessing/votes.js';
import { reversed, shapeOf, sharedEnding } from './likeness.js';
import { lexemesIn } from './stored.js';

/** As in dexonline: the likeliest model is offered, and any other with at least this share. */
const SMALLEST_SHARE = 0.05;
const SIMILAR_WORDS = 5;

export const ModelSuggestion = z
  .object({
    type: z.string(),
    number: z.string(),
    exponent: z.string(),
    confidence: z.number().describe('Its share, from 0 to 1, of the votes of similar words.'),
    similar: z.array(z.string()).describe('Words that have this model, the most alike first.'),
    forms: z.array(z.object({ inflection: z.string(), form: z.string() })).describe('What it would give.'),
  })
  .meta({ id: 'ModelSuggestion' });
export type ModelSuggestion = z.infer<typeof ModelSuggestion>;

export interface SuggestionRequest extends When {
  variety: string;
  /** The word, with its accent if that is known. */
  form: string;
  type?: string;
}

/** Models that fit a new word, the likeliest first. */
export class SuggestModels extends Query<ModelSuggestion[]> {
  constructor(readonly request: SuggestionRequest) {
    super();
  }
}

interface Labelled {
  text: string;
  type: string;
  number: string;
}

@QueryHandler(SuggestModels)
export class SuggestModelsHandler implements IQueryHandler<SuggestModels> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ request }: SuggestModels): Promise<ModelSuggestion[]> {
    const view = await this.ledger.view(request);
    const variety = (await this.catalogues.at(view)).resolve(request.variety);
    const grammar = await loadGrammar(view, variety);
    const wanted = request.type === undefined ? undefined : grammar.canonical(request.type);
    if (request.type !== undefined && !wanted) {
      const message = `${variety} has no models of the type ${request.type}. Name another, or leave the type out.`;
      throw new Refusal('not-found', 'unknown-model-type', message);
    }
    const words: Labelled[] = [];
    for await (const page of lexemesIn(view, variety)) {
      const labels = page.flatMap(({ text, models }) => models.map(({ type, number }) => ({ text, type, number })));
      words.push(...labels.filter(({ type }) => !wanted || grammar.canonical(type) === wanted));
    }
    return suggest(
      request.form,
      words.map((word) => ({ ...word, type: request.type ?? word.type })),
      grammar,
    );
  }
}

/** Words vote by how they end, in letters and in shape, for those of their models that fit. */
function suggest(form: string, words: Labelled[], grammar: Grammar): ModelSuggestion[] {
  const text = withoutAccents(form);
  const fitting = [...groupBy(words, modelKey).values()].flatMap((users) => {
    const { type, number } = users[0];
    const model = grammar.model(type, number);
    const { forms, problems } = paradigmOf(
      { form, models: [{ type, number, restrictions: '', listed: false }] },
      grammar,
    );
    return model && problems.length === 0 ? { type, number, exponent: model.exponent, users, forms } : [];
  });

  const votes: Votes<(typeof fitting)[number]> = new Map();
  const views = [reversed, (word: string) => reversed(shapeOf(word))];
  for (const keyOf of views) {
    const precedents = fitting.flatMap((choice) => choice.users.map((user) => ({ key: keyOf(user.text), choice })));
    for (const [choice, share] of new Analogies(precedents).vote(keyOf(text)))
      addVote(votes, choice, share / views.length);
  }
  return leaders(votes, votes.size)
    .filter(([, share], rank) => rank === 0 || share >= SMALLEST_SHARE)
    .map(([{ users, forms, ...model }, share]) => ({
      ...model,
      confidence: Math.floor(share * 100) / 100,
      similar: [...new Set(users.map((user) => user.text))]
        .sort((a, b) => sharedEnding(b, text) - sharedEnding(a, text))
        .slice(0, SIMILAR_WORDS),
      forms: forms.map((each) => ({ inflection: each.inflection, form: each.form })),
    }));
}
