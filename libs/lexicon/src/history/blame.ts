import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { held, keyAfter, Ledger, pageOf, type Commit, type Page, type Paging, type When } from '#ledger';
import { Catalogues } from '#registry';
import { showFact, ShownAssertion } from '../changes/difference.js';
import { factSql } from '../meanings/facts.js';
import { missingMeaning } from '../meanings/queries.js';
import { usesExpression } from '../meanings/tables.js';
import { Origin, revisionOf } from './list-commits.js';

export const Attribution = z
  .object({ id: z.int(), meaning: z.int(), approver: z.string(), ...ShownAssertion.shape, ...Origin.shape })
  .meta({ id: 'Attribution' });
export type Attribution = z.infer<typeof Attribution>;

/** Who asserted each fact of a meaning, or of every meaning of an expression. */
export class Blame extends Query<Page<Attribution>> {
  constructor(
    readonly subject: { meaning: number } | { text: string; variety: string },
    readonly request: When & Paging,
  ) {
    super();
  }
}

const MEANINGS_OF_EXPRESSION = `
  select distinct e.meaning from assertions e
  where ${usesExpression('e')} and e.kind = 'denotation' and e.text = $2 and e.variety = $3 and ${held('e')}`;

const FACTS = `
  select f.id, f.meaning, f.fact, p.label as approver, c.commit
  from (select a.id, a.meaning, a.approver, a.added, ${factSql('a')} as fact from assertions a
        where a.meaning = any($2) and (a.meaning, a.id) > ($3, $4) and ${held('a')}
        order by a.meaning, a.id limit $5) f
  join approvers p on p.id = f.approver and ${held('p')} join commits c on c.revision = f.added
  order by f.meaning, f.id`;

@QueryHandler(Blame)
export class BlameHandler implements IQueryHandler<Blame> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ subject, request }: Blame): Promise<Page<Attribution>> {
    const view = await this.ledger.view(request);
    const meanings =
      'meaning' in subject
        ? [subject]
        : await view.sql.rows<{ meaning: number }>(MEANINGS_OF_EXPRESSION, [
            view.revision,
            subject.text,
            (await this.catalogues.at(view)).resolve(subject.variety),
          ]);
    const after = keyAfter(request, z.tuple([z.int(), z.int()]));
    type Row = Pick<Attribution, 'id' | 'meaning' | 'approver'> & { fact: string; commit: Commit };
    const values = [view.revision, meanings.map(({ meaning }) => meaning), ...(after ?? [0, 0]), request.limit + 1];
    const rows = await view.sql.rows<Row>(FACTS, values);
    if ('meaning' in subject && rows.length === 0 && !after) throw await missingMeaning(view, subject.meaning);
    const facts = rows.map(({ fact, commit, ...row }) => ({
      ...row,
      ...showFact(fact),
      ...Origin.parse(revisionOf(commit)),
    }));
    return pageOf(facts, request.limit, ({ meaning, id }) => [meaning, id]);
  }
}
