import { counted, problem, type Problem } from '#core';
import { retractedBy, type Changes, type MeaningChange } from '../changes/change.js';
import type { Recording } from '../changes/record-changes.js';
import { sortFacts, splitFacts } from '../meanings/facts.js';
import { MEANINGS_OF_APPROVER } from '../meanings/tables.js';
import { assembleEdition } from './edition.js';
import { DIFFERENCES, EVERYTHING, match } from './match.js';
import type { Origin, Stage } from './stage.js';

interface Row {
  meaning: number | null;
  before: string | null;
  after: string | null;
  origin: Origin | null;
}

/** What it takes to make an approver say what a source says; or, with `add`, to say that as well. */
export async function differenceOf(recording: Recording, stage: Stage, { add }: { add: boolean }): Promise<Changes> {
  const { draft, approver } = recording;
  // Memory for sorting and hashing is bounded all the same: past this, PostgreSQL works on disk.
  await draft.sql.run(`set local work_mem = '96MB'; set local enable_nestloop = off`);

  recording.onProgress?.({ phase: 'comparing', done: 0, total: stage.entries });
  await assembleEdition(recording, stage);
  const present = await draft.sql.run(`create temporary table present on commit drop as ${MEANINGS_OF_APPROVER}`, [
    draft.revision,
    approver.id,
  ]);
  if (present > 0) await match(draft.sql, { byContent: !add });
  await draft.sql.run('set local enable_nestloop = on');

  const changeOf = ({ meaning, before, after, origin }: Row): MeaningChange => ({
    meaning,
    before: splitFacts(before),
    after: add ? sortFacts([...splitFacts(before), ...splitFacts(after)]) : splitFacts(after),
    place: origin ? stage.placeOf(origin) : {},
  });
  return {
    wellFormedIn: stage.keyed || (add && present > 0) ? undefined : stage.varieties,
    async *batches() {
      const rows = draft.sql.cursor<Row>(present > 0 ? DIFFERENCES : EVERYTHING);
      for await (const batch of rows) yield batch.map(changeOf);
    },
  };
}

/** A file that would take away most of an approver is far more often cut short than meant. Follows `differenceOf`. */
export async function checkLoss({ draft, approver }: Recording, changes: Changes): Promise<Problem[]> {
  if (!(await draft.sql.first('select from present limit 1'))) return [];
  let lost = 0;
  for await (const batch of changes.batches()) for (const change of batch) lost += retractedBy(change).length;
  // Each meaning has two assertions at least, so a small loss needs no count of them all.
  const { meanings } = await draft.sql.one<{ meanings: number }>('select count(*) as meanings from present');
  if (lost <= meanings) return [];
  const { all } = await draft.sql.one<{ all: number }>(
    `select sum(length(facts) - length(replace(facts, E'\\n', '')) + 1) as all from present`,
  );
  if (lost * 2 <= all) return [];
  const message = `This would retract ${lost.toLocaleString('en')} of the ${counted(all, 'assertion')} of ${approver.label}.`;
  return [problem('refresh-too-destructive', `${message} If the file is whole, use --force; to keep them, use --add.`)];
}
