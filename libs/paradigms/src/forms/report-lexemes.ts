import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { held, keyAfter, Ledger, pageOf, type Page, type Paging, type When } from '#ledger';
import { approvers, Catalogues } from '#registry';
import { LEXEME, lexemeKey } from '../lexemes/lexeme.js';
import { TEMPORARY } from '../models/model.js';
import { HAS_ACCENT, NEEDS_NO_ACCENT } from './views.js';

export const CONCERNS = ['comment', 'missing-accent', 'needless-accent', 'temporary-model'] as const;
export type Concern = (typeof CONCERNS)[number];

const CONDITIONS: Record<Concern, string> = {
  comment: `content ? 'comment'`,
  'missing-accent': `not ${HAS_ACCENT} and not ${NEEDS_NO_ACCENT}`,
  'needless-accent': `${HAS_ACCENT} and ${NEEDS_NO_ACCENT}`,
  'temporary-model': `content->'models' @> '[{"type": "${TEMPORARY}"}]'`,
};

export const ReportedLexeme = z
  .object({
    id: z.int(),
    approver: z.string(),
    variety: z.string(),
    text: z.string(),
    description: z.string().nullable(),
    accented: z.string(),
    comment: z.string().nullable(),
    concerns: z.array(z.enum(CONCERNS)).describe('`needless-accent`: it has one, but is flagged as needing none.'),
  })
  .meta({ id: 'ReportedLexeme' });
export type ReportedLexeme = z.infer<typeof ReportedLexeme>;

export class ReportLexemes extends Query<Page<ReportedLexeme>> {
  constructor(readonly request: When & Paging & { concerns?: Concern[]; variety?: string; approver?: string }) {
    super();
  }
}

const FOUND = CONCERNS.map((concern) => `case when ${CONDITIONS[concern]} then '${concern}' end`).join(', ');

const REPORT = `
  select id, owner as approver, variety, text, content->>'description' as description, content->>'form' as accented,
         content->>'comment' as comment, concerns
  from documents d, array_remove(array[${FOUND}], null) as concerns
  where kind = '${LEXEME}' and ${held('d')} and concerns && $2
    and ($3::text is null or variety = $3) and ($4::text is null or owner = $4) and (owner, key) > ($5, $6)
  order by owner, key limit $7`;

@QueryHandler(ReportLexemes)
export class ReportLexemesHandler implements IQueryHandler<ReportLexemes> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ request }: ReportLexemes): Promise<Page<ReportedLexeme>> {
    const { concerns = CONCERNS, approver, limit } = request;
    const view = await this.ledger.view(request);
    const variety = request.variety && (await this.catalogues.at(view)).resolve(request.variety);
    if (approver !== undefined) await approvers.get(view, approver);
    const after = keyAfter(request, z.tuple([z.string(), z.string()])) ?? ['', ''];
    const values = [view.revision, concerns, variety, approver, ...after, limit + 1];
    const rows = await view.sql.rows<ReportedLexeme>(REPORT, values);
    return pageOf(rows, limit, (row) => [row.approver, lexemeKey({ ...row, description: row.description ?? '' })]);
  }
}
