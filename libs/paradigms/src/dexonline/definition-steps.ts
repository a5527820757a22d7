import type { Entry } from '#formats';
import { held } from '#ledger';
import { differenceOf, Stage, type Changes, type Plan, type Recording } from '#lexicon';
import { ROMANIAN } from './schema.js';
import type { DumpedDefinition, DumpedSource, Identified } from './sources.js';
import type { Spool } from './spool.js';
import { checkLoss, requireUnreviewed, type LossPolicy } from './step.js';

/** The meanings of approver $2 that have one of the identifiers $3, and whether they came by way of a proposal. */
const IDENTIFIED = `
  select a.meaning, c.commit->'summary'->'proposal' is not null as accepted
  from assertions m join assertions a using (meaning) join commits c on c.revision = a.added
  where m.kind = 'meaning' and m.approver = $2 and ${held('m')}
    and a.kind = 'identifier' and ${held('a')} and a.text in (select unnest($3::text[]))`;

/** Makes a source's approver say what its active definitions say, and keeps the temporary ones that it has accepted. */
export async function planActive(source: DumpedSource, loss: LossPolicy, recording: Recording): Promise<Plan> {
  const { draft, approver, report } = recording;
  await requireUnreviewed(recording);
  const temporary = await meaningsOf(source.temporary, recording);
  const accepted = new Set(temporary.flatMap((row) => (row.accepted ? row.meaning : [])));
  const changes = confined(await differenceFrom(source.active, recording), (id) => !accepted.has(id));
  if (approver.id === null) return { changes, record: source.record };

  // What the dump itself takes back is no sign of a wrong file.
  const withheld = await meaningsOf(source.withheld, recording);
  const explained = new Set<number | null>([...temporary, ...withheld].map(({ meaning }) => meaning));
  let lost = 0;
  for await (const batch of changes.batches()) {
    lost += batch.filter(({ meaning, after }) => after.length === 0 && !explained.has(meaning)).length;
  }
  const { count } = await draft.sql.one<{ count: number }>('select count(*) from present');
  report.add(checkLoss(loss, approver.label, 'definition', lost, count));
  return { changes };
}

/** Adds some temporary definitions, or amends those of them that an earlier proposal has added. */
export async function planTemporary(definitions: Spool<DumpedDefinition>, recording: Recording): Promise<Plan> {
  const known = new Set((await meaningsOf(definitions, recording)).map(({ meaning }) => meaning));
  return { changes: confined(await differenceFrom(definitions, recording), (id) => known.has(id)) };
}

async function meaningsOf(definitions: Spool<Identified>, { draft, approver }: Recording) {
  if (definitions.length === 0) return [];
  const identifiers: string[] = [];
  for await (const batch of definitions.batches()) identifiers.push(...batch.map(({ identifier }) => identifier));
  return draft.sql.rows<{ meaning: number; accepted: boolean }>(IDENTIFIED, [draft.revision, approver.id, identifiers]);
}

async function differenceFrom(definitions: Spool<DumpedDefinition>, recording: Recording): Promise<Changes> {
  const stage = new Stage(recording);
  await stage.load(entriesOf(definitions));
  return differenceOf(recording, stage, { add: false });
}

async function* entriesOf(definitions: Spool<DumpedDefinition>): AsyncGenerator<Entry> {
  for await (const batch of definitions.batches()) {
    for (const { identifier, line, text, expressions } of batch) {
      const denotations = expressions.map((expression) => ({ variety: ROMANIAN, text: expression }));
      yield { line, identifier, denotations, definitions: [{ variety: ROMANIAN, text }] };
    }
  }
}

/** Leaves all other meanings as they are. What was to take the place of one becomes a new meaning. */
function confined(changes: Changes, mayChange: (meaning: number) => boolean): Changes {
  return {
    wellFormedIn: changes.wellFormedIn,
    async *batches() {
      for await (const batch of changes.batches()) {
        yield batch.flatMap((change) => {
          if (change.meaning === null || mayChange(change.meaning)) return change;
          return change.after.length === 0 ? [] : { ...change, meaning: null, before: [] };
        });
      }
    },
  };
}
