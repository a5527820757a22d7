import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { sortByCodePoint } from '#core';
import { held, keyAfter, Ledger, pageOf, type Page, type Paging, type View, type When } from '#ledger';
import { approvers, changesTo, languages, users, varieties } from '#registry';
import { differenceIn, MeaningDifference } from '../changes/difference.js';
import { documentDifference, DocumentDifference, type DocumentChange } from '../documents/difference.js';
import { documentsBetween } from '../documents/history.js';
import { DocumentKinds } from '../documents/kinds.js';
import { splitFacts } from '../meanings/facts.js';
import { changedBetween, factsBetween, type FactsBetween } from './between.js';

const REGISTERS = { approver: approvers, language: languages, user: users, variety: varieties };
const BOOKKEEPING = new Set(['id', 'alias', 'uid', 'code', 'enrolled', 'registered', 'added', 'removed']);

const RecordDifference = z
  .object({
    subject: z.enum(['approver', 'language', 'user', 'variety']),
    name: z.string(),
    before: z.record(z.string(), z.unknown()).nullable().describe('The fields that differ; null if it did not exist.'),
    after: z.record(z.string(), z.unknown()).nullable(),
  })
  .meta({ id: 'RecordDifference' });
type RecordDifference = z.infer<typeof RecordDifference>;

export const Difference = z.union([RecordDifference, DocumentDifference, MeaningDifference]);
export type Difference = z.infer<typeof Difference>;

export interface Comparison extends Paging {
  from: NonNullable<When['asOf']>;
  to?: When['asOf'];
  approver?: string;
}

/** The net difference between two revisions: the records of the registry, then documents, then meanings. */
export class Compare extends Query<Page<Difference>> {
  constructor(readonly request: Comparison) {
    super();
  }
}

const MEANINGS = `
  select m.*, p.label from (${factsBetween(
    `${changedBetween('least($1::int, $2::int)', 'greatest($1::int, $2::int)')}
     and a.meaning > $3 and ($4::bigint is null or a.approver = $4)`,
    '$5',
  )}) m
  join approvers p on p.id = m.approver and ${held('p', 'greatest($1::int, $2::int)')} order by m.meaning`;

const DOCUMENTS = `${documentsBetween('($3::text is null or a.owner = $3) and (a.kind, a.owner, a.key) > ($4, $5, $6)')} limit $7`;

@QueryHandler(Compare)
export class CompareHandler implements IQueryHandler<Compare> {
  constructor(
    private readonly ledger: Ledger,
    private readonly kinds: DocumentKinds,
  ) {}

  async execute({ request }: Compare): Promise<Page<Difference>> {
    const [from, to] = [await this.ledger.view({ asOf: request.from }), await this.ledger.view({ asOf: request.to })];
    const { limit, approver: label } = request;
    const approver = label === undefined ? null : (await approvers.get(await this.ledger.view(), label)).id;
    const after =
      keyAfter(request, z.union([z.string(), z.tuple([z.string(), z.string(), z.string()]), z.int()])) ?? '';

    const records = typeof after === 'string' ? await recordsAfter(from, to, after) : [];
    const found: Difference[] = records.filter((each) => !label || keyOf(each) === `approver:${label}`);
    if (typeof after !== 'number' && found.length <= limit) {
      const values = [from.revision, to.revision, label, ...(Array.isArray(after) ? after : ['', '', '']), limit + 1];
      for (const row of await to.sql.rows<DocumentChange>(DOCUMENTS, values))
        found.push(documentDifference(this.kinds.named(row.kind), row));
    }
    // A meaning that changed and changed back drops out, so a page may need several rounds to fill.
    for (let last = typeof after === 'number' ? after : 0; found.length <= limit;) {
      const values = [from.revision, to.revision, last, approver, limit + 1];
      const rows = await to.sql.rows<FactsBetween & { label: string }>(MEANINGS, values);
      for (const { meaning, label, from, to } of rows) {
        if (from !== to) found.push(differenceIn({ meaning, before: splitFacts(from), after: splitFacts(to) }, label));
        last = meaning;
      }
      if (rows.length <= limit) break;
    }
    return pageOf(found, limit, keyOf);
  }
}

function keyOf(difference: Difference): unknown {
  if (difference.subject === 'document') return [difference.kind, difference.owner, difference.key];
  return difference.subject === 'meaning' ? difference.meaning : `${difference.subject}:${difference.name}`;
}

async function recordsAfter(from: View, to: View, after: string): Promise<RecordDifference[]> {
  const differences: RecordDifference[] = [];
  for (const [name, register] of Object.entries(REGISTERS)) {
    const subject = name as keyof typeof REGISTERS;
    const pairs: { key: string; before?: object; after?: object }[] = await register.between(
      to.sql,
      from.revision,
      to.revision,
    );
    for (const { key, ...pair } of pairs) {
      const own = `${subject}:${key}`;
      if (sortByCodePoint([own, after])[0] === own) continue;
      const [before, later] = [fieldsOf(pair.before, pair.after, key), fieldsOf(pair.after, pair.before, key)];
      if (!before || !later || Object.keys(later).length > 0)
        differences.push({ subject, name: key, before, after: later });
    }
  }
  return differences;
}

function fieldsOf(item: object | undefined, other: object | undefined, name: string): Record<string, unknown> | null {
  if (!item) return null;
  const differing = Object.entries<unknown>({ ...changesTo(other ?? {}, item) });
  const isNews = ([field, value]: [string, unknown]) =>
    !BOOKKEEPING.has(field) && (other ?? (value !== null && value !== name));
  return Object.fromEntries(differing.filter(isNews));
}
