import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { held, keyAfter, Ledger, pageOf, type Page, type Paging, type When } from '#ledger';
import { Catalogues } from '#registry';
import { paradigmOf, type Grammar, type InflectedForm } from '../engine/index.js';
import { LEXEME, lexemeTitle, type Lexeme } from '../lexemes/lexeme.js';
import { affectedLabels, hasLabel } from './affected.js';
import { learnModels, type GrammarDraft } from './draft.js';
import { loadGrammar } from './grammar.js';

const Side = z.object({ form: z.string(), recommended: z.boolean(), listed: z.boolean() }).nullable();

const FormChange = z.object({
  model: z.int().describe('The index of its model among the lexeme’s.'),
  type: z.string(),
  inflection: z.string(),
  variant: z.int(),
  before: Side.describe('Null if it is new.'),
  after: Side,
});
type FormChange = z.infer<typeof FormChange>;

export const AffectedLexeme = z
  .object({
    id: z.int(),
    approver: z.string(),
    title: z.string(),
    changes: z.array(FormChange),
    misfits: z.array(z.string()).describe('Why it would no longer fit. Any of these stops the change.'),
  })
  .meta({ id: 'AffectedLexeme' });
export type AffectedLexeme = z.infer<typeof AffectedLexeme>;

/** Which forms of which lexemes would change if these types and models were defined. */
export class PreviewGrammar extends Query<Page<AffectedLexeme>> {
  constructor(
    readonly variety: string,
    readonly given: GrammarDraft,
    readonly filter: When & Paging,
  ) {
    super();
  }
}

const BATCH = 1000;
const CANDIDATES = `
  select id, owner, key, content from documents d
  where kind = '${LEXEME}' and variety = $2 and ${held('d')} and ${hasLabel('d', '$3')}
    and (kind, owner, key) > ('${LEXEME}', $4, $5)
  order by kind, owner, key limit ${BATCH}`;

interface Candidate {
  id: number;
  owner: string;
  key: string;
  content: Lexeme;
}

@QueryHandler(PreviewGrammar)
export class PreviewGrammarHandler implements IQueryHandler<PreviewGrammar> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ variety: name, given, filter }: PreviewGrammar): Promise<Page<AffectedLexeme>> {
    const view = await this.ledger.view(filter);
    const variety = (await this.catalogues.at(view)).resolve(name);
    const before = await loadGrammar(view, variety);
    const after = before.with(given.types, learnModels(given, before));
    const labels = affectedLabels(before, after);

    const found: { position: string[]; lexeme: AffectedLexeme }[] = [];
    let position: string[] = keyAfter(filter, z.tuple([z.string(), z.string()])) ?? ['', ''];
    for (let more = labels.length > 0; more && found.length <= filter.limit;) {
      const rows = await view.sql.rows<Candidate>(CANDIDATES, [view.revision, variety, labels, ...position]);
      for (const { id, owner, key, content } of rows) {
        position = [owner, key];
        const effect = effectOn(content, before, after);
        if (effect.changes.length + effect.misfits.length === 0) continue;
        const lexeme = { id, approver: owner, title: lexemeTitle(content), ...effect };
        if (found.push({ position, lexeme }) > filter.limit) break;
      }
      more = rows.length === BATCH;
    }
    const { items, next } = pageOf(found, filter.limit, (item) => item.position);
    return { items: items.map(({ lexeme }) => lexeme), next };
  }
}

function effectOn(lexeme: Lexeme, before: Grammar, after: Grammar): Pick<AffectedLexeme, 'changes' | 'misfits'> {
  const slots = new Map<string, FormChange>();
  const fill = (side: 'before' | 'after', forms: InflectedForm[]) => {
    for (const { model, type, inflection, variant, form, recommended, listed } of forms) {
      const key = [model, type, inflection, variant].join('\n');
      const slot = slots.get(key) ?? { model, type, inflection, variant, before: null, after: null };
      slots.set(key, { ...slot, [side]: { form, recommended, listed } });
    }
  };
  const { forms, problems } = paradigmOf(lexeme, after);
  fill('before', paradigmOf(lexeme, before).forms);
  fill('after', forms);
  return {
    changes: [...slots.values()].filter((slot) => !isDeepStrictEqual(slot.before, slot.after)),
    misfits: problems.map(({ message }) => message),
  };
}
