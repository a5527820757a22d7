import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { counted, Refusal } from '#core';
import { keyAfter, Ledger, pageOf, type Paging, type View, type When } from '#ledger';
import { Catalogues } from '#registry';
import { ENGLISH } from '../knowledge/english-sources.js';
import { Languages, type Language } from '../knowledge/index.js';
import { openStoredText, storedSentences } from '../texts/stored.js';
import type { TextRow } from '../texts/tables.js';
import type { FactAnswers, VirtualRelations } from './answers.js';
import { candidateTexts } from './candidates.js';
import { evaluate } from './quel/evaluate.js';
import { planQuestion, requiredNames } from './quel/plan.js';
import { parseQuestion } from './quel/syntax.js';
import { questionOf, type PlainQuestion } from './questions.js';
import type { Fact } from './reading/fact-table.js';
import { FactReader } from './reading/reader.js';
import { compileFacts } from './schema/compile.js';
import type { Relation, Schema } from './schema/schema.js';

const MAX_UNITS_READ = 2_000_000;

/** Later pages keep the first one's revision, so that together they are one answer. */
const PageKey = z.object({ revision: z.int32().min(0), seen: z.int32().min(0) });

type Request = When & Paging & { variety?: string };

const schemas = new WeakMap<Language, Schema>();

function schemaOf(language: Language): Schema {
  const schema = schemas.get(language) ?? compileFacts(language.statements).schema;
  schemas.set(language, schema);
  return schema;
}

async function varietyAt(catalogues: Catalogues, view: View, name: string | undefined): Promise<string | undefined> {
  return name === undefined ? undefined : (await catalogues.at(view)).resolve(name);
}

export class AskFacts extends Query<FactAnswers> {
  constructor(
    /** A text is QUEL. */
    readonly question: string | PlainQuestion,
    readonly request: Request & { text?: string },
  ) {
    super();
  }
}

@QueryHandler(AskFacts)
export class AskFactsHandler implements IQueryHandler<AskFacts> {
  constructor(
    private readonly ledger: Ledger,
    private readonly languages: Languages,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ question, request }: AskFacts): Promise<FactAnswers> {
    const asked = typeof question === 'string' ? parseQuestion(question) : question;
    const earlier = keyAfter(request, PageKey);
    const view = await this.ledger.view(earlier ? { asOf: earlier.revision } : request);
    const text = request.text === undefined ? undefined : await openStoredText(view, request.text);
    const variety = (await varietyAt(this.catalogues, view, request.variety)) ?? text?.variety ?? ENGLISH;
    const language = await this.languages.at(view, variety);
    const schema = schemaOf(language);
    const plan = planQuestion('ranges' in asked ? asked : questionOf(asked, schema), schema);

    const ranges = [];
    for (const [range, relation] of plan.relations.entries()) {
      const names = requiredNames(plan, range).map(({ name }) => name);
      ranges.push({ relation, texts: await candidateTexts(view, { variety, text: text?.name }, relation, names) });
    }
    refuseIfLong(ranges.flatMap(({ texts }) => texts));
    const facts = [];
    for (const { relation, texts } of ranges) facts.push(await readFacts(view, language, relation, texts));

    const [answers, seen] = [await evaluate(plan, facts, schema.months), earlier?.seen ?? 0];
    const key = { revision: view.revision, seen: seen + request.limit };
    const page = pageOf(answers.slice(seen, key.seen + 1), request.limit, () => key);
    return { columns: plan.targets.map(({ label }) => label), ...page };
  }
}

function refuseIfLong(texts: TextRow[]): void {
  if (texts.reduce((sum, { units }) => sum + units, 0) <= MAX_UNITS_READ) return;
  const message = `This question would read more than ${counted(MAX_UNITS_READ, 'word')}. Give a name, or one text.`;
  throw new Refusal('invalid', 'question-too-costly', message);
}

async function readFacts(view: View, language: Language, relation: Relation, texts: TextRow[]): Promise<Fact[]> {
  const isA = (feature: string, general: string) => language.dictionary.isA(feature, general);
  const facts = [];
  for (const text of texts) {
    const reader = new FactReader(schemaOf(language), relation, isA, text.name);
    for await (const sentence of storedSentences(view, text)) reader.read(sentence);
    facts.push(reader.facts);
  }
  return facts.flat();
}

export class ListRelations extends Query<VirtualRelations> {
  constructor(readonly request: Request) {
    super();
  }
}

@QueryHandler(ListRelations)
export class ListRelationsHandler implements IQueryHandler<ListRelations> {
  constructor(
    private readonly ledger: Ledger,
    private readonly languages: Languages,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ request }: ListRelations): Promise<VirtualRelations> {
    const view = await this.ledger.view(request);
    const language = await this.languages.at(
      view,
      (await varietyAt(this.catalogues, view, request.variety)) ?? ENGLISH,
    );
    const after = keyAfter(request, z.string()) ?? '';
    const relations = [...schemaOf(language).relations.values()]
      .filter(({ name }) => name > after)
      .map(({ name, attributes }) => ({
        name,
        attributes: attributes.map((each) => ({ name: each.name, aliases: each.aliases, domain: each.domain })),
      }));
    return pageOf(relations, request.limit, ({ name }) => name);
  }
}
