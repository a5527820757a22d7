import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { quoted, Refusal } from '#core';
import { held, keyAfter, Ledger, pageOf, pageSchema, type Paging, type View, type When } from '#ledger';
import { Catalogues } from '#registry';
import { WordClassCode } from '../edits/edit.js';
import type { Kind } from '../meanings/facts.js';
import { isInUse, usesExpression } from '../meanings/tables.js';
import { bounded } from '../search/bounded.js';
import { degrade } from './degrade.js';
import { expressionsOfMeaning, ListedExpression } from './listed.js';

const SHOWN_FACTS = 100;
const Texts = z.array(z.object({ variety: z.string(), text: z.string() }));

export const Sense = z
  .object({
    meaning: z.int(),
    approver: z.string(),
    identifier: z.string().nullable(),
    wordClasses: z.array(WordClassCode),
    metadata: z.array(z.object({ variable: z.string(), value: z.string() })),
    definitions: Texts,
    domains: Texts,
    denotations: z.int().describe('How many expressions have the meaning, this one among them.'),
    others: z.array(ListedExpression).describe('The first 20 of the others, synonyms first.'),
  })
  .meta({ id: 'Sense', description: `A meaning of an expression. A list holds at most ${SHOWN_FACTS} items.` });
export type Sense = z.infer<typeof Sense>;

export const ExpressionPage = ListedExpression.extend({
  degraded: z.string(),
  approvers: z.array(z.string()).describe('All that use it, in a denotation or as a domain.'),
  ...pageSchema(Sense).shape,
}).meta({ id: 'ExpressionPage' });
export type ExpressionPage = z.infer<typeof ExpressionPage>;

export class GetExpression extends Query<ExpressionPage> {
  constructor(
    readonly wanted: { id: number } | { text: string; variety: string },
    readonly request: When & Paging,
  ) {
    super();
  }
}

const APPROVERS = `
  select label from approvers p where ${held('p')} and p.id = any(array(
    select distinct a.approver from assertions a
    where ${usesExpression('a')} and a.text = $2 and a.variety = $3 and ${held('a')}))
  order by label`;

function facts(kind: Kind, item: string, filter = 'true'): string {
  return `array(select ${item} from assertions f
                where f.meaning = d.meaning and f.kind = '${kind}' and ${held('f')} and ${filter}
                order by f.variety <> $3, f.variety, f.id limit ${SHOWN_FACTS})`;
}

const OWN = 'f.variety = $3 and f.text = $2';
const TEXT = `json_build_object('variety', f.variety, 'text', f.text)`;
// `+ 0` keeps PostgreSQL from walking all meanings in order to find those of one expression.
const SENSES = `
  select d.meaning, (select label from approvers p where p.id = d.approver and ${held('p')}) as approver,
         (${facts('identifier', 'f.text', `f.variety = ''`)})[1] as identifier,
         ${facts('wordClass', 'f.value', OWN)} as "wordClasses",
         ${facts('metadatum', `json_build_object('variable', f.variable, 'value', f.value)`, OWN)} as metadata,
         ${facts('definition', TEXT)} as definitions,
         ${facts('domain', TEXT)} as domains,
         (select count(*) from assertions f
          where f.meaning = d.meaning and f.kind = 'denotation' and ${held('f')}) as denotations,
         ${expressionsOfMeaning('d.meaning', '$3', 'o.id <> d.id')} as others
  from (select d.id, d.meaning, d.approver from assertions d
        where d.kind = 'denotation' and d.text = $2 and d.variety = $3 and ${held('d')} and d.meaning + 0 > $4
        order by d.meaning + 0 limit $5) d
  order by d.meaning`;

@QueryHandler(GetExpression)
export class GetExpressionHandler implements IQueryHandler<GetExpression> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ wanted, request }: GetExpression): Promise<ExpressionPage> {
    const view = await this.ledger.view(request);
    const after = keyAfter(request, z.int()) ?? 0;
    const expression = await this.find(view, wanted);
    const key = [view.revision, expression.text, expression.variety];
    return bounded(view, 'Ask for fewer meanings at a time.', async ({ sql }) => {
      const approvers = await sql.rows<{ label: string }>(APPROVERS, key);
      const senses = await sql.rows<Sense>(SENSES, [...key, after, request.limit + 1]);
      return {
        ...expression,
        degraded: degrade(expression.text),
        approvers: approvers.map(({ label }) => label),
        ...pageOf(senses, request.limit, ({ meaning }) => meaning),
      };
    });
  }

  private async find(view: View, wanted: GetExpression['wanted']): Promise<ListedExpression> {
    const [condition, values, name] =
      'id' in wanted
        ? ['id = $2', [wanted.id], wanted.id]
        : [
            'text = $2 and variety = $3',
            [wanted.text, (await this.catalogues.at(view)).resolve(wanted.variety)],
            `${quoted(wanted.text)} in ${wanted.variety}`,
          ];
    const found = await view.sql.first<ListedExpression>(
      `select id, text, variety from expressions e where ${condition} and ${isInUse('e')}`,
      [view.revision, ...values],
    );
    if (found) return found;
    const message = `There is no expression ${name} at revision ${view.revision}. A search finds similar spellings.`;
    throw new Refusal('not-found', 'unknown-expression', message);
  }
}
