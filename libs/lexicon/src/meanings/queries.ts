import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { groupBy, Refusal, type WordClass } from '#core';
import { held, keyAfter, Ledger, pageOf, type Page, type Paging, type View, type When } from '#ledger';
import { approvers, Catalogues } from '#registry';
import { WordClassCode } from '../edits/edit.js';
import type { Kind } from './facts.js';
import { lastChange, loadMeanings } from './load.js';
import { usesExpression, type AssertionRow } from './tables.js';

const Asserted = z.object({ id: z.int(), variety: z.string(), text: z.string() });

export const Meaning = z
  .object({
    id: z.int(),
    approver: z.string(),
    revision: z.int().describe('The revision that last changed it, which is also its ETag.'),
    identifier: z.string().nullable(),
    denotations: z.array(
      Asserted.extend({
        wordClasses: z.array(WordClassCode),
        metadata: z.array(z.object({ variable: z.string(), value: z.string() })),
      }),
    ),
    definitions: z.array(Asserted),
    domains: z.array(Asserted),
  })
  .meta({ id: 'Meaning' });
export type Meaning = z.infer<typeof Meaning>;

/** Says whether it never was, or has been retracted. */
export async function missingMeaning(view: View, id: number): Promise<Refusal> {
  return unknownMeaning(id, (await loadMeanings(view, [id])).get(id)?.changed);
}

export function unknownMeaning(id: number, retractedIn?: number): Refusal {
  const message = retractedIn
    ? `Meaning ${id} was retracted in revision ${retractedIn}.`
    : `There is no meaning ${id}.`;
  return new Refusal('not-found', 'unknown-meaning', message);
}

export class GetMeaning extends Query<Meaning> {
  constructor(
    readonly id: number,
    readonly when: When,
  ) {
    super();
  }
}

export interface MeaningFilter extends When, Paging {
  approver?: string;
  identifier?: string;
  /** The text of one of its expressions. */
  text?: string;
  variety?: string;
}

export class ListMeanings extends Query<Page<Meaning>> {
  constructor(readonly filter: MeaningFilter) {
    super();
  }
}

@QueryHandler(GetMeaning)
export class GetMeaningHandler implements IQueryHandler<GetMeaning> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ id, when }: GetMeaning): Promise<Meaning> {
    const view = await this.ledger.view(when);
    const [meaning] = await showMeanings(view, [id]);
    if (!meaning) throw await missingMeaning(view, id);
    return meaning;
  }
}

const MATCHING = `
  select m.meaning from assertions m
  where m.kind = 'meaning' and ${held('m')} and m.meaning > $2 and ($4::bigint is null or m.approver = $4)`;
const WITH_IDENTIFIER = `
  and exists (select from assertions i where i.meaning = m.meaning and i.variety = '' and i.kind = 'identifier'
              and i.text = $5 and ${held('i')})`;
const WITH_EXPRESSION = `
  and m.meaning in (select e.meaning from assertions e where ${usesExpression('e')} and e.kind = 'denotation'
                    and ($6::text is null or e.text = $6) and ($7::text is null or e.variety = $7) and ${held('e')})`;

@QueryHandler(ListMeanings)
export class ListMeaningsHandler implements IQueryHandler<ListMeanings> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ filter }: ListMeanings): Promise<Page<Meaning>> {
    const { approver, identifier, text, variety, limit } = filter;
    const view = await this.ledger.view(filter);
    // A filter that is not asked for is left out, since PostgreSQL cannot turn a subquery under an OR into a join.
    const rows = await view.sql.rows<{ meaning: number }>(
      `${MATCHING} ${identifier ? WITH_IDENTIFIER : 'and $5::text is null'}
       ${text || variety ? WITH_EXPRESSION : 'and $6::text is null and $7::text is null'} order by m.meaning limit $3`,
      [
        view.revision,
        keyAfter(filter, z.int()) ?? 0,
        limit + 1,
        approver && (await approvers.get(view, approver)).id,
        identifier,
        text,
        variety && (await this.catalogues.at(view)).resolve(variety),
      ],
    );
    const { items, next } = pageOf(
      rows.map(({ meaning }) => meaning),
      limit,
      (id) => id,
    );
    return { items: await showMeanings(view, items), next };
  }
}

const ROWS = `
  select * from (
    select a.*, ${lastChange('a')} over (partition by a.meaning) as changed, p.label
    from assertions a join approvers p on p.id = a.approver and ${held('p')}
    where a.meaning = any($2) and a.added <= $1) a
  where ${held('a')} order by meaning, variety, text, variable, value`;

export async function showMeanings({ sql, revision }: View, ids: number[]): Promise<Meaning[]> {
  const all = await sql.rows<AssertionRow & { changed: number; label: string }>(ROWS, [revision, ids]);
  return [...groupBy(all, ({ meaning }) => meaning)].map(([id, rows]) => {
    const kinds = groupBy(rows, ({ kind }) => kind);
    const of = (kind: Kind) => (kinds.get(kind) ?? []).map(({ id, variety, text }) => ({ id, variety, text }));
    const [classes, metadata] = (['wordClass', 'metadatum'] as const).map((kind) =>
      groupBy(kinds.get(kind) ?? [], ({ variety, text }) => variety + text),
    );
    return {
      id,
      approver: rows[0].label,
      revision: rows[0].changed,
      identifier: of('identifier')[0]?.text ?? null,
      denotations: of('denotation').map((denotation) => {
        const key = denotation.variety + denotation.text;
        return {
          ...denotation,
          wordClasses: (classes?.get(key) ?? []).map(({ value }) => value as WordClass),
          metadata: (metadata?.get(key) ?? []).map(({ variable, value }) => ({ variable, value })),
        };
      }),
      definitions: of('definition'),
      domains: of('domain'),
    };
  });
}
