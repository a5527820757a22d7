import { problem, quoted, type AnyIterable, type Problem } from '#core';
import { held, type Draft } from '#ledger';
import type { Changes } from '../changes/change.js';
import type { Recording } from '../changes/record-changes.js';
import { MAX_PROBLEMS } from '../changes/report.js';
import { settled } from '../edits/rules.js';
import { assertionOf, EXISTS, factSql, kindOf, kindSql, type Fact } from '../meanings/facts.js';
import { loadMeanings } from '../meanings/load.js';
import { factsOfMeaning } from '../meanings/tables.js';
import { refuseConflicts } from './conflicts.js';
import { obstaclesTo, patched, type Obstacle, type Patch } from './rules.js';

export interface Patches {
  /** The revision that they were made against. */
  basis: number;
  /** What they are, for a refusal: "Proposal 7". */
  name: string;
  batches(): AnyIterable<Patch[]>;
}

/** Meanings that came since the basis, under their identifier and under their whole content. */
const NEWCOMERS = `
  create temporary table newcomers on commit drop as
  select sha256(convert_to(mark, 'UTF8')) as mark, meaning, added
  from (select m.meaning, m.added, ${factsOfMeaning('m.meaning')} as facts from assertions m
        where m.kind = 'meaning' and m.approver = $2 and m.added > $3 and ${held('m')}) recent,
       lateral (select facts union select fact from string_to_table(facts, E'\\n') fact
                where ${kindSql('fact', 'identifier')}) marks (mark)`;

const TWINS = `
  select distinct on (meaning) meaning, added from newcomers
  where mark in (select sha256(convert_to(mark, 'UTF8')) from unnest($1::text[]) mark) and meaning <> all($2)`;

const LATER_CHANGES = `
  select distinct on (a.meaning, fact) a.meaning, ${factSql('a')} as fact, c.revision, c.actor
  from assertions a join commits c on c.revision = case when a.removed <= $1 then a.removed else a.added end
  where a.meaning = any($2) and a.added <= $1 order by a.meaning, fact, c.revision desc`;

/** The changes that patches make to the approver as it is now. Refuses with a list of whatever is in their way. */
export async function applyPatches({ draft, approver }: Recording, patches: Patches): Promise<Changes> {
  const anyNewcomers = (await draft.sql.run(NEWCOMERS, [draft.revision, approver.id, patches.basis])) > 0;
  if (anyNewcomers) await draft.sql.run('create index on newcomers (mark); analyze newcomers');
  const problems: Problem[] = [];
  for await (const batch of patches.batches()) {
    draft.audit.signal?.throwIfAborted();
    for (const found of await conflictsOf(draft, batch)) problems.push(found);
    if (anyNewcomers) problems.push(...(await twinsOf(draft, batch)));
    if (problems.length >= MAX_PROBLEMS) break;
  }
  refuseConflicts(patches.name, problems);
  return {
    async *batches() {
      for await (const batch of patches.batches()) {
        yield (await withFacts(draft, batch)).map(({ patch, facts }) => ({
          meaning: patch.meaning,
          before: facts,
          after: settled(patched(facts, patch)),
          place: {},
        }));
      }
    },
  };
}

async function withFacts(draft: Draft, batch: Patch[]): Promise<{ patch: Patch; facts: Fact[] }[]> {
  const present = await loadMeanings(
    draft,
    batch.flatMap(({ meaning }) => meaning ?? []),
  );
  return batch.map((patch) => ({ patch, facts: present.get(patch.meaning ?? 0)?.facts ?? [] }));
}

async function conflictsOf(draft: Draft, batch: Patch[]): Promise<Problem[]> {
  const obstacles = (await withFacts(draft, batch)).flatMap(({ patch, facts }) =>
    obstaclesTo(patch, facts).map((obstacle) => ({ ...obstacle, meaning: patch.meaning ?? 0 })),
  );
  if (obstacles.length === 0) return [];
  type Row = { meaning: number; fact: Fact; revision: number; actor: string };
  const rows = await draft.sql.rows<Row>(LATER_CHANGES, [draft.revision, obstacles.map(({ meaning }) => meaning)]);
  const causes = new Map(
    rows.map(({ meaning, fact, revision, actor }) => [`${meaning} ${fact}`, ` in revision ${revision}, by ${actor}`]),
  );
  return obstacles.map((obstacle) => {
    const cause = causes.get(`${obstacle.meaning} ${obstacle.fact}`) ?? '';
    return problem('conflict', `${nameOf(obstacle, obstacle.meaning)} was ${obstacle.since}${cause}.`);
  });
}

/** A meaning that a patch would bring may have come by another way, and would then be there twice. */
async function twinsOf(draft: Draft, batch: Patch[]): Promise<Problem[]> {
  const brought = batch.filter(({ assert }) => assert.includes(EXISTS));
  const marks = brought.flatMap(({ assert }) => [
    assert.join('\n'),
    ...assert.filter((fact) => kindOf(fact) === 'identifier'),
  ]);
  const own = brought.flatMap(({ meaning }) => meaning ?? []);
  const twins = await draft.sql.rows<{ meaning: number; added: number }>(TWINS, [marks, own]);
  return twins.map(({ meaning, added }) =>
    problem('conflict', `Meaning ${meaning}, with the same identifier or content, was asserted in revision ${added}.`),
  );
}

function nameOf({ fact }: Obstacle, meaning: number): string {
  const { kind, variety, text, variable, value } = assertionOf(fact);
  if (kind === 'meaning') return `Meaning ${meaning}`;
  const what = { wordClass: `word class ${value} of`, metadatum: `metadatum ${quoted(`${variable}=${value}`)} of` };
  const noun = kind === 'wordClass' || kind === 'metadatum' ? what[kind] : kind;
  return `In meaning ${meaning}, the ${noun} ${quoted(text)}${variety && ` (${variety})`}`;
}
