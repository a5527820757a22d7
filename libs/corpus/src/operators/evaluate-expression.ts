import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { Ledger, type When } from '#ledger';
import { Catalogues } from '#registry';
import { Languages } from '../knowledge/languages.js';
import { Evaluation } from './evaluate.js';
import { parseExpression } from './syntax.js';
import { isLexical, type Value } from './values.js';

const Printed = z.union([z.string(), z.number(), z.boolean()]);

const Alternative = z.object({
  value: Printed,
  kind: z.enum(['word', 'root', 'prefix', 'ending', 'feature', 'plain']),
  lemma: z.string().optional(),
  class: z.string().optional(),
  form: z.string().optional(),
  feature: z.string().nullable().optional(),
  id: z.int().optional().describe('Absent if its root has no code yet.'),
  descr: z.int().optional(),
});

export const Evaluated = z
  .object({
    value: Printed.nullable().describe('A lexical unit is given as its spelling.'),
    alternatives: z
      .array(Alternative)
      .optional()
      .describe('With `alternatives`: the value for each reading, the likeliest first.'),
    unknown: z.array(z.string()).optional().describe('The words of the expression that the dictionary lacks, if any.'),
  })
  .meta({ id: 'Evaluated' });
export type Evaluated = z.infer<typeof Evaluated>;

export class EvaluateExpression extends Query<Evaluated> {
  constructor(readonly request: When & { expression: string; variety: string; alternatives?: boolean }) {
    super();
  }
}

/** A name that texts have used as a phrase goes by that code. */
const CODE =
  'select code from lexical_codes where added <= $1 and variety = $2 and spelling = $3 order by code limit 1';

@QueryHandler(EvaluateExpression)
export class EvaluateExpressionHandler implements IQueryHandler<EvaluateExpression> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
    private readonly languages: Languages,
  ) {}

  async execute({ request }: EvaluateExpression): Promise<Evaluated> {
    const expression = parseExpression(request.expression);
    const view = await this.ledger.view(request);
    const variety = (await this.catalogues.at(view)).resolve(request.variety);
    const { dictionary } = await this.languages.at(view, variety);
    const evaluation = new Evaluation(
      dictionary,
      async (root) => (await view.sql.first<{ code: number }>(CODE, [view.revision, variety, root]))?.code,
    );
    const values = await evaluation.valuesOf(expression);
    const [first = null] = values.map((value) => (isLexical(value) ? value.text : value));
    const answer: Evaluated = { value: first };
    if (request.alternatives)
      answer.alternatives = await Promise.all(values.map((value) => described(value, evaluation)));
    if (evaluation.unknown.size > 0) answer.unknown = [...evaluation.unknown];
    return answer;
  }
}

async function described(value: Value, evaluation: Evaluation): Promise<z.infer<typeof Alternative>> {
  if (!isLexical(value)) return { value, kind: 'plain' };
  const [id, descr] = (await evaluation.codeOf(value)) ?? [];
  const shown = { value: value.text, kind: value.kind, id, descr };
  if (value.kind !== 'word') return shown;
  const { lemma, wordClass, form } = value.reading;
  return { ...shown, lemma, class: wordClass, form, feature: value.feature };
}
