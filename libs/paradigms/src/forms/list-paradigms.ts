import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { groupBy } from '#core';
import { held, keyAfter, Ledger, pageOf, type Page, type Paging, type When } from '#ledger';
import type { DocumentRow } from '#lexicon';
import { approvers, Catalogues } from '#registry';
import { LEXEME, type Lexeme } from '../lexemes/lexeme.js';
import { TEMPORARY } from '../models/model.js';
import { PartialGrammar, type Label } from './partial-grammar.js';
import type { FormRow } from './table.js';

const ShownForm = z.object({
  form: z.string(),
  accented: z.string(),
  variant: z.int(),
  recommended: z.boolean(),
  listed: z.boolean(),
});

const Table = z.object({
  type: z.string(),
  typeDescription: z.string().nullable(),
  number: z.string().describe('Of the model.'),
  restrictions: z.string(),
  participle: z.string().nullable().describe('The participle that this table declines, if it does.'),
  cells: z
    .array(
      z.object({
        inflection: z.string(),
        description: z.string().nullable(),
        overridden: z.boolean(),
        forms: z.array(ShownForm).describe('Empty where the model has a form but the lexeme does not.'),
      }),
    )
    .describe('In display order.'),
});
type Table = z.infer<typeof Table>;

export const ShownParadigm = z
  .object({
    lexeme: z.int(),
    approver: z.string(),
    variety: z.string(),
    text: z.string(),
    description: z.string().nullable(),
    accented: z.string(),
    tables: z.array(Table).describe('One for each model and each declined participle. A temporary model has none.'),
  })
  .meta({ id: 'ShownParadigm' });
export type ShownParadigm = z.infer<typeof ShownParadigm>;

export class ListParadigms extends Query<Page<ShownParadigm>> {
  constructor(readonly request: When & Paging & { text: string; variety: string; approver?: string }) {
    super();
  }
}

const LEXEMES = `
  select * from documents d
  where kind = '${LEXEME}' and variety = $2 and text = $3 and ($4::text is null or owner = $4) and ${held('d')}
    and (owner, key) > ($5, $6)
  order by owner, key limit $7`;

const FORMS = `select * from forms f where lexeme = $2 and ${held('f')} order by variant`;

@QueryHandler(ListParadigms)
export class ListParadigmsHandler implements IQueryHandler<ListParadigms> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ request }: ListParadigms): Promise<Page<ShownParadigm>> {
    const { text, approver, limit } = request;
    const view = await this.ledger.view(request);
    const variety = (await this.catalogues.at(view)).resolve(request.variety);
    if (approver !== undefined) await approvers.get(view, approver);
    const after = keyAfter(request, z.tuple([z.string(), z.string()])) ?? ['', ''];
    const values = [view.revision, variety, text, approver, ...after, limit + 1];
    const page = pageOf(await view.sql.rows<DocumentRow<Lexeme>>(LEXEMES, values), limit, (row) => [
      row.owner,
      row.key,
    ]);

    const grammar = await PartialGrammar.load(view, variety);
    await grammar.including(page.items.flatMap(({ content }) => content.models));
    const items: ShownParadigm[] = [];
    for (const { id, owner, content } of page.items) {
      const tables = tablesOf(content, await view.sql.rows<FormRow>(FORMS, [view.revision, id]), grammar);
      const { description = null, form: accented } = content;
      items.push({ lexeme: id, approver: owner, variety, text, description, accented, tables });
    }
    return { items, next: page.next };
  }
}

function tablesOf({ models, overrides }: Lexeme, all: FormRow[], grammar: PartialGrammar): Table[] {
  const overridden = new Set(overrides.map(({ inflection }) => inflection));

  function tableOf({ type, number }: Label, restrictions: string, participle: string | null, forms: FormRow[]): Table {
    const byInflection = groupBy(forms, ({ inflection }) => inflection);
    const inModel = new Set(grammar.known.model(type, number)?.cells.map(({ inflection }) => inflection));
    const cells = (grammar.known.canonical(type)?.inflections ?? [])
      .filter(({ key }) => inModel.has(key) || byInflection.has(key))
      .map(({ key, description = null }) => ({
        inflection: key,
        description,
        overridden: overridden.has(key),
        forms: (byInflection.get(key) ?? []).map((row) => ShownForm.parse({ ...row, form: row.text })),
      }));
    const typeDescription = grammar.known.type(type)?.description ?? null;
    return { type, typeDescription, number, restrictions, participle, cells };
  }

  return models.flatMap((label, index) => {
    if (label.type === TEMPORARY) return [];
    const forms = groupBy(
      all.filter(({ model }) => model === index),
      ({ participle }) => participle,
    );
    const adjective = grammar.participleOf(label);
    const declined = [...forms].flatMap(([participle, own]) =>
      participle && adjective ? tableOf(adjective, '', participle, own) : [],
    );
    return [tableOf(label, label.restrictions, null, forms.get('') ?? []), ...declined];
  });
}
