import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { batched, BRIEF, counted, problem, Refusal, type Place } from '#core';
import { prepared } from '#database';
import { Ledger, type Audit } from '#ledger';
import type { Changes, MeaningChange } from '../changes/change.js';
import type { ChangeResult, Delivery } from '../changes/action.js';
import { Editing } from '../changes/editing.js';
import type { Recording } from '../changes/record-changes.js';
import { loadMeanings } from '../meanings/load.js';
import { unknownMeaning } from '../meanings/queries.js';
import type { Edit } from './edit.js';
import { applyEdit, settled } from './rules.js';

/** A commit lists the meanings of a batch up to this size, and then only edits of those conflict with it. */
const NARROW_EDITS = 50;

const APPROVERS_OF_MEANINGS = prepared(`
  select (select label from approvers
          where id = (select approver from assertions where meaning = wanted.meaning::bigint order by variety limit 1) limit 1)
  from json_array_elements_text($1) with ordinality as wanted (meaning, number) order by number`);

/** One edit, or a batch that is made whole or not at all. The rules judge where a batch ends up, not its steps. */
export class EditMeanings extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    /** The approver, or a meaning of its. */
    readonly target: { approver: string } | { meaning: number },
    readonly edits: Edit | Edit[],
    readonly delivery: Delivery,
  ) {
    super();
  }
}

@CommandHandler(EditMeanings)
export class EditMeaningsHandler implements ICommandHandler<EditMeanings> {
  private readonly findApprover = batched(
    (meanings: number[]) =>
      this.ledger.database.rows<{ label: string | null }>(APPROVERS_OF_MEANINGS, [JSON.stringify(meanings)]),
    BRIEF,
  );

  constructor(
    private readonly editing: Editing,
    private readonly ledger: Ledger,
  ) {}

  async execute({ audit, target, edits, delivery }: EditMeanings): Promise<ChangeResult> {
    const placed = Array.isArray(edits)
      ? edits.map((edit, index) => ({ edit, place: { path: `edits.${index}` } }))
      : [{ edit: edits, place: {} }];
    return this.editing.perform(audit, {
      approver: 'approver' in target ? target.approver : await this.approverOf(target.meaning),
      message: Array.isArray(edits) ? `Make ${counted(edits.length, 'edit')}` : describe(edits),
      delivery,
      narrow: placed.length <= NARROW_EDITS,
      plan: async (recording: Recording) => ({ changes: await changesFor(placed, recording) }),
    });
  }

  private async approverOf(meaning: number): Promise<string> {
    // A meaning never changes its approver, so only one that is not found calls for the newest revision.
    let { label } = await this.findApprover(meaning);
    if (label === null) ({ label } = await this.ledger.current().then(() => this.findApprover(meaning)));
    if (label === null) throw unknownMeaning(meaning);
    return label;
  }
}

async function changesFor(edits: { edit: Edit; place: Place }[], recording: Recording): Promise<Changes> {
  const { draft, approver, report } = recording;
  const { names } = recording.varieties.catalogue;
  const varietyOf = (name: string) => names.find(name) ?? problem('unknown-variety', names.explain(name));
  const ids = edits.flatMap(({ edit }) => ('meaning' in edit ? edit.meaning : []));
  const present = await loadMeanings(draft, ids);

  const changeTo = (meaning: number, place: Place): MeaningChange => {
    const found = present.get(meaning);
    if (found && found.approver !== approver.id) {
      throw new Refusal('invalid', 'foreign-meaning', `Meaning ${meaning} is not one of ${approver.label}.`);
    }
    if (found) draft.requireUnchanged(`Meaning ${meaning}`, found.changed);
    if (!found?.facts.length) throw unknownMeaning(meaning, found?.changed);
    return { meaning, before: found.facts, after: found.facts, place };
  };

  const changes = new Map<number | symbol, MeaningChange>();
  for (const { edit, place } of edits) {
    const key = 'meaning' in edit ? edit.meaning : Symbol();
    const change =
      changes.get(key) ??
      ('meaning' in edit ? changeTo(edit.meaning, place) : { meaning: null, before: [], after: [] });
    const { facts, problems } = applyEdit(
      change.after,
      edit,
      { varietyOf, valueOf: recording.conventions.valueOf },
      place,
    );
    report.add(problems);
    changes.set(key, { ...change, after: facts, place });
  }
  const batch = [...changes.values()].map((change) => ({ ...change, after: settled(change.after) }));
  return { batches: () => [batch], restOn: edits.length <= NARROW_EDITS ? ids : undefined };
}

function describe(edit: Edit): string {
  if (edit.action === 'assertMeaning') return 'Assert a meaning';
  return `${edit.action === 'retractMeaning' ? 'Retract' : 'Edit'} meaning ${edit.meaning}`;
}
