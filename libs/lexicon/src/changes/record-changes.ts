import type { Draft, Watch } from '#ledger';
import { isStrict, scope, type VarietiesInUse } from '#registry';
import type { StagedDocuments } from '../documents/staged.js';
import { eventFor, type MeaningEvent, type MeaningRef } from '../meanings/events.js';
import { assertionOf } from '../meanings/facts.js';
import { assertedBy, retractedBy, type Changes, type MeaningChange } from './change.js';
import { checkChanges } from './check-changes.js';
import type { Conventions } from './conventions.js';
import type { Report } from './report.js';
import { isExpression } from './rules.js';
import { count, emptyTally, type Tally } from './tally.js';
import { UnusualLetters } from './unusual-letters.js';

/** All that one action has to work with. */
export interface Drafting extends Pick<Watch, 'onProgress'> {
  draft: Draft;
  varieties: VarietiesInUse;
  conventions: Conventions;
  documents: StagedDocuments;
  report: Report;
  /** For the checks of documents: what the same action does to meanings, which no table shows yet. */
  changes?: Changes;
}

/** The same, for an action on one approver. */
export interface Recording extends Drafting {
  /** The ID is null if this same draft registers the approver. */
  approver: { label: string; id: number | null };
  /** Hears of each change that is recorded, and of how events refer to its meaning. */
  onRecorded?: (change: MeaningChange, meaning: MeaningRef) => void;
}

/**
 * The one gate to the lexicon. It checks every change against the rules and, only if the report allows, records an
 * event for each fact that differs.
 */
export async function recordChanges(recording: Recording, changes: Changes): Promise<Tally> {
  const { draft, approver, varieties, report } = recording;
  const { restOn } = changes;
  const grounds = restOn
    ? [scope.meanings(approver.label), ...restOn.map(scope.meaning)]
    : [scope.assertions(approver.label)];
  for (const name of grounds) draft.reliesOn(name);
  const mayBreakRules = !changes.wellFormedIn || [...changes.wellFormedIn].some((v) => isStrict(varieties.rulesOf(v)));
  const refused = mayBreakRules ? await checkChanges(recording, changes) : new Set<number>();
  report.refuseIfFailed();

  const tally = emptyTally();
  const letters = new UnusualLetters();
  const start = draft.length;
  let seen = 0;
  for await (const batch of changes.batches()) {
    const accepted = batch.filter(() => !refused.has(seen++));
    await recordBatch(recording, accepted, tally, letters);
    recording.onProgress?.({ phase: 'recording', done: seen });
  }
  if (draft.length > start) {
    for (const name of restOn ? restOn.map(scope.meaning) : [scope.meanings(approver.label)]) draft.touches(name);
  }
  report.add(letters.warnings());
  return tally;
}

async function recordBatch(recording: Recording, batch: MeaningChange[], tally: Tally, letters: UnusualLetters) {
  const { draft, approver, varieties } = recording;
  const used = new Set<string>();
  const differences = batch.map((change) => {
    const [asserted, retracted] = [assertedBy(change), retractedBy(change)];
    count(tally.asserted, asserted);
    count(tally.retracted, retracted);
    const difference = { change, asserted: asserted.map(assertionOf), retracted: retracted.map(assertionOf) };
    for (const { variety } of difference.retracted) used.add(variety);
    for (const assertion of difference.asserted) {
      used.add(assertion.variety);
      if (isExpression(assertion)) letters.look(varieties.rulesOf(assertion.variety), assertion.text, change.place);
    }
    return difference;
  });
  used.delete('');
  await varieties.ensure(used);

  const events: MeaningEvent[] = [];
  for (const { change, asserted, retracted } of differences) {
    if (asserted.length + retracted.length === 0) continue;
    const meaning: MeaningRef = change.meaning ?? `#${draft.length + events.length}`;
    for (const assertion of retracted) events.push(eventFor('Retracted', approver.label, meaning, assertion));
    for (const assertion of asserted) events.push(eventFor('Asserted', approver.label, meaning, assertion));
    recording.onRecorded?.(change, meaning);
  }
  if (events.length === 0) return;
  draft.touches(scope.assertions(approver.label));
  for (const uid of used) draft.touches(scope.usage(uid));
  await draft.record(events);
}
