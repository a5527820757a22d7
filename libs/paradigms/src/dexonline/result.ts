import { z } from 'zod';
import type { Problem } from '#core';
import { emptyTally, Tally, type ChangeResult, type Counts } from '#lexicon';
import type { Dump } from './dump.js';
import { LexemeCounts } from './lexemes.js';
import { DefinitionCounts } from './sources.js';

export const DexonlineOutcome = z.object({
  revision: z.int().nullable().describe('The last of `revisions`. Null when nothing was committed.'),
  revisions: z.array(z.int()).describe('One for each source, and one for the models and lexemes, if they changed.'),
  ...Tally.shape,
  proposed: z.int().describe('The temporary definitions that this import proposes.'),
  proposals: z.array(z.int()).describe('The proposals that it opened.'),
  lexemes: LexemeCounts,
  definitions: DefinitionCounts.describe('In the dump, by status.'),
  sources: z.array(z.object({ approver: z.string(), definitions: DefinitionCounts })),
});
export type DexonlineResult = z.infer<typeof DexonlineOutcome> & { problems: Problem[] };

export function beforeAnyStep({ lexemes, sources }: Dump): DexonlineResult {
  const definitions = { active: 0, temporary: 0, deleted: 0, hidden: 0 };
  for (const { counts } of sources) addCounts(definitions, counts);
  return {
    revision: null,
    revisions: [],
    ...emptyTally(),
    proposed: 0,
    proposals: [],
    lexemes: lexemes.counts,
    definitions,
    sources: sources.map(({ approver, counts }) => ({ approver, definitions: counts })),
    problems: [],
  };
}

export function addStep(total: DexonlineResult, step: ChangeResult, { propose }: { propose?: boolean }): void {
  total.problems = total.problems.concat(step.problems);
  if (propose) {
    total.proposed += step.asserted.definitions;
    if (step.proposal !== undefined) total.proposals.push(step.proposal);
    return;
  }
  addCounts<keyof Counts>(total.asserted, step.asserted);
  addCounts<keyof Counts>(total.retracted, step.retracted);
  total.documents ??= step.documents;
  if (step.revision !== null) total.revisions.push((total.revision = step.revision));
}

function addCounts<Name extends string>(total: Record<Name, number>, more: Record<Name, number>): void {
  for (const name of Object.keys(more) as Name[]) total[name] += more[name];
}
