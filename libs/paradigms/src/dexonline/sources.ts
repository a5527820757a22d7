import { z } from 'zod';
import { counted, groupBy, problem, quoted, Refusal, warning, type Problem } from '#core';
import type { Transaction } from '#database';
import { fitted, Label, type ApproverRecord } from '#registry';
import { repeated, ROMANIAN, type Row } from './schema.js';
import { Spool } from './spool.js';
import type { Status } from './staging.js';

export const DefinitionCounts = z
  .object({ active: z.int(), temporary: z.int(), deleted: z.int(), hidden: z.int() })
  .meta({ id: 'DefinitionCounts' });

export interface Identified {
  identifier: string;
}

export interface DumpedDefinition extends Identified {
  line: number;
  text: string;
  /** Of its lexemes. */
  expressions: string[];
}

/** A dictionary of the dump, as the approver that it becomes. */
export interface DumpedSource {
  approver: string;
  record: Partial<ApproverRecord>;
  counts: Record<Status, number>;
  active: Spool<DumpedDefinition>;
  temporary: Spool<DumpedDefinition>;
  /** Deleted or hidden. */
  withheld: Spool<Identified>;
}

const DEFINITIONS = `
  with linked as (
    select k.target as id, array_agg(distinct l.text) as expressions
    from dumped_links k join dumped_lexemes l using (id) group by k.target)
  select id::text as identifier, line, target as source, qualifier as status, text, coalesce(expressions, '{}') as expressions
  from dumped_definitions left join linked using (id) order by target, id`;

/** Spools the staged definitions of each source, and gives the sources by their ids. */
export async function spoolSources(
  sql: Transaction,
  rows: Row<'Source'>[],
  { approver, folder, problems }: { approver: string; folder: string; problems: Spool<Problem> },
): Promise<Map<number, DumpedSource>> {
  const sources = new Map<number, DumpedSource>();
  const taken = new Set<string>();
  for (const row of rows.toSorted((a, b) => a.id - b.id)) {
    if (sources.has(row.id)) await problems.add([repeated(`Source ${row.id}`, row.line)]);
    sources.set(row.id, {
      approver: labelOf(row, approver, taken),
      record: recordOf(row),
      counts: { active: 0, temporary: 0, deleted: 0, hidden: 0 },
      active: new Spool(folder),
      temporary: new Spool(folder),
      withheld: new Spool(folder),
    });
  }

  for await (const batch of sql.cursor<DumpedDefinition & { source: number; status: Status }>(DEFINITIONS)) {
    for (const [id, definitions] of groupBy(batch, ({ source }) => source)) {
      const source = sources.get(id);
      if (!source) await problems.add(definitions.map((definition) => withoutSource(definition, id)));
      else {
        for (const [status, alike] of groupBy(definitions, (definition) => definition.status)) {
          source.counts[status] += alike.length;
          await source[status === 'active' || status === 'temporary' ? status : 'withheld'].add(alike);
        }
      }
    }
  }
  await problems.add(rows.flatMap((row) => abridged(row, sources.get(row.id))));
  return sources;
}

/** Of two sources with one name the later gets its id, so that a new source never renames an old one. */
function labelOf({ id, urlName, shortName }: Row<'Source'>, approver: string, taken: Set<string>): string {
  const name = fitted(urlName, 40) ?? fitted(shortName, 40) ?? String(id);
  let label = `${approver}-${name}`;
  while (taken.has(label)) label += `-${id}`;
  taken.add(label);
  if (Label.safeParse(label).success) return label;
  const message = `Source ${id} would be the approver ${quoted(label)}, which cannot be a label. Give a shorter --approver.`;
  throw new Refusal('invalid', 'invalid-label', message);
}

function recordOf({ name, author, publisher, year }: Row<'Source'>): Partial<ApproverRecord> {
  const firstYear = /\b\d{4}\b/.exec(year)?.[0]; // A dictionary in many volumes has a range.
  return {
    title: fitted(name, 1000),
    author: fitted(author, 1000),
    publisher: fitted(publisher, 1000),
    year: firstYear === undefined ? undefined : Number(firstYear),
    varieties: [ROMANIAN],
  };
}

function withoutSource({ identifier, line }: DumpedDefinition, source: number): Problem {
  return problem('invalid-row', `Definition ${identifier}: its source, ${source}, is not in the dump.`, { line });
}

function abridged({ canDistribute, line }: Row<'Source'>, source: DumpedSource | undefined): Problem[] {
  if (canDistribute || !source?.active.length) return [];
  const what = `${source.approver} may not be distributed, so a public dump has only the first 20 characters`;
  return [warning('abridged-source', `${what} of its ${counted(source.active.length, 'definition')}.`, { line })];
}
