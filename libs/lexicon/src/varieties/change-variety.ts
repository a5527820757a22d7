import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { counted, Refusal, type Problem, type VarietyUid } from '#core';
import { Ledger, type Audit, type Draft, type Receipt } from '#ledger';
import {
  Catalogues,
  changesTo,
  editedItem,
  isEmpty,
  isStrict,
  scope,
  spelledOut,
  varieties,
  type VarietyChanges,
  type VarietyRecord,
} from '#registry';
import { MAX_PROBLEMS } from '../changes/report.js';
import { misfits } from './misfits.js';

/** It stands here and not in the registry because a tighter rule must first be held against the lexicon. */
export class ChangeVariety extends Command<Receipt> {
  constructor(
    readonly audit: Audit,
    readonly name: string,
    readonly wanted: VarietyChanges,
  ) {
    super();
  }
}

@CommandHandler(ChangeVariety)
export class ChangeVarietyHandler implements ICommandHandler<ChangeVariety> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ audit, name, wanted }: ChangeVariety): Promise<Receipt> {
    const uid = (await this.catalogues.at(await this.ledger.current())).resolve(name);
    return this.ledger.commit(audit, scope.variety(uid), `Change the variety ${uid}`, async (draft) => {
      await changeVariety(draft, uid, spelledOut(wanted));
      await varieties.requireUnchanged(draft, uid);
    });
  }
}

export async function changeVariety(draft: Draft, uid: VarietyUid, wanted: Partial<VarietyRecord>): Promise<void> {
  const variety = await editedItem(draft, varieties, uid);
  const changes = changesTo<VarietyRecord>(variety, wanted);
  if (isEmpty(changes)) return;
  if (isStrict(changes)) {
    draft.reliesOn(scope.usage(uid));
    const problems: Problem[] = [];
    for await (const found of misfits(draft, { ...variety, ...changes }, changes)) {
      if (problems.push(found) === MAX_PROBLEMS) break;
    }
    if (problems.length > 0) {
      const places = `${problems.length === MAX_PROBLEMS ? 'at least ' : ''}${counted(problems.length, 'place')}`;
      const message = `What is asserted in ${uid} breaks the new rule in ${places}. Correct that first.`;
      throw new Refusal('conflict', 'data-breaks-rule', message, problems);
    }
  }
  await varieties.record(draft, [{ type: 'VarietyChanged', variety: uid, changes }]);
}
