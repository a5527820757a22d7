import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { paced, groupBy, Refusal, type VarietyUid } from '#core';
import { Ledger, type View, type When } from '#ledger';
import { Catalogues } from '#registry';
import { paradigmOf, withoutAccents } from '../engine/index.js';
import { loadGrammar } from '../models/grammar.js';
import { Guesser, type Example } from './guessing/guesser.js';
import { readRows, TABLE_LIMITS, type Row } from './rows.js';
import { lexemesIn } from './stored.js';
import { covers, tagSet } from './tags.js';

export const Inflected = z
  .object({
    lemma: z.string(),
    tags: z.string(),
    form: z.string(),
    guess: z.boolean().describe('True if no lexeme has this form, and it is made by analogy.'),
    confidence: z.number().describe('1 for a known form. For a guess, about how often such a guess is right.'),
    variants: z.array(z.string()).describe('The other known forms of the cell.'),
  })
  .meta({ id: 'Inflected' });
export type Inflected = z.infer<typeof Inflected>;

export interface InflectRequest extends When {
  variety: string;
  encoding?: string;
}

/** Answers each `lemma⇥tags` line of a file, in order. */
export class InflectFile extends Query<Inflected[]> {
  constructor(
    readonly upload: { path: string; name: string },
    readonly request: InflectRequest,
    readonly signal?: AbortSignal,
  ) {
    super();
  }
}

@QueryHandler(InflectFile)
export class InflectFileHandler implements IQueryHandler<InflectFile> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ upload, request, signal }: InflectFile): Promise<Inflected[]> {
    const view = await this.ledger.view(request);
    const variety = (await this.catalogues.at(view)).resolve(request.variety);
    const layout = { forms: false, mostRows: TABLE_LIMITS.questions, encoding: request.encoding };
    const { rows, problems } = await readRows(upload, layout);
    Refusal.throwIfAny('invalid', problems);
    const known = await knownForms(view, variety);
    if (known.length === 0) {
      const message = `${variety} has no inflected forms to go by. Give it some with "paradigm learn".`;
      throw new Refusal('invalid', 'no-paradigms', message);
    }
    return paced(answer(rows, known), signal);
  }
}

/** Recommended forms come before a lexeme's others. A declined participle is no cell of its verb. */
async function knownForms(view: View, variety: VarietyUid): Promise<Example[]> {
  const grammar = await loadGrammar(view, variety);
  const known: Example[] = [];
  for await (const page of lexemesIn(view, variety)) {
    for (const lexeme of page) {
      const { forms } = paradigmOf(lexeme, grammar);
      for (const { form, inflection, participle } of forms.sort((a, b) => +b.recommended - +a.recommended)) {
        if (participle === undefined) known.push({ lemma: lexeme.text, form: withoutAccents(form), tags: inflection });
      }
    }
  }
  return known;
}

function* answer(questions: Row[], known: Example[]): Generator<undefined, Inflected[]> {
  const paradigms = groupBy(known, ({ lemma }) => lemma);
  const firstVariants = (paradigm: Example[]) =>
    [...groupBy(paradigm, ({ tags }) => tags).values()].map(([one]) => one);
  let guesser: Guesser | undefined;
  const answers: Inflected[] = [];
  for (const { lemma, tags } of questions) {
    const [form, ...variants] = formsIn(paradigms.get(lemma) ?? [], tags);
    if (form !== undefined) answers.push({ lemma, tags, form, guess: false, confidence: 1, variants });
    else {
      guesser ??= new Guesser([...paradigms.values()].flatMap(firstVariants));
      const guess = guesser.guess(lemma, tags);
      // Rounded down, and never 1, which is for what is known.
      const confidence = Math.min(Math.floor(guess.confidence * 100), 99) / 100;
      answers.push({ lemma, tags, form: guess.form, guess: true, confidence, variants });
    }
    yield;
  }
  return answers;
}

function formsIn(paradigm: Example[], tags: string): string[] {
  const wanted = tagSet(tags);
  const exact = paradigm.filter((example) => tagSet(example.tags) === wanted);
  const found = exact.length > 0 ? exact : paradigm.filter((example) => covers(example.tags, tags));
  return [...new Set(found.map(({ form }) => form))];
}
