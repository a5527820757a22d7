import { mkdtemp, rm } from 'node:fs/promises';
import { Command, CommandBus, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Refusal, warning, type Problem } from '#core';
import { openSource } from '#formats';
import { Ledger, type Audit, type Watch } from '#ledger';
import { AnswerProposal, Editing, type ChangeResult, type Upload } from '#lexicon';
import { approvers, requireApproved, requireEditor, users } from '#registry';
import { loadGrammar } from '../models/grammar.js';
import { planActive } from './definition-steps.js';
import { loadDump, type Dump } from './dump.js';
import { planLexemes } from './lexeme-step.js';
import { proposalsFor, type EarlierProposal } from './proposals.js';
import { addStep, beforeAnyStep, type DexonlineResult } from './result.js';
import { ROMANIAN } from './schema.js';
import type { Step } from './step.js';

export interface DexonlineOptions extends Pick<Watch, 'onProgress'> {
  dryRun?: boolean;
  skipInvalid?: boolean;
  force?: boolean;
}

/** Makes the store say what a dump says. That takes a commit for each approver, so all are checked before the first. */
export class ImportDexonline extends Command<DexonlineResult> {
  constructor(
    readonly audit: Audit,
    readonly approver: string,
    readonly upload: Upload,
    readonly options: DexonlineOptions,
  ) {
    super();
  }
}

@CommandHandler(ImportDexonline)
export class ImportDexonlineHandler implements ICommandHandler<ImportDexonline> {
  constructor(
    private readonly ledger: Ledger,
    private readonly editing: Editing,
    private readonly commands: CommandBus,
  ) {}

  async execute(command: ImportDexonline): Promise<DexonlineResult> {
    await this.admit(command);
    const folder = await mkdtemp(`${command.upload.path}-`);
    try {
      const dump = await this.load(command, folder);
      const { lexemes, definitions, outdated } = await this.stepsOf(command, dump, folder);
      // The lexemes are the likeliest to be refused, but they can link only to definitions that have been committed.
      const preview = await this.check(command, dump, [lexemes, ...definitions]);
      if (command.options.dryRun) return preview;
      const result = await this.commit(command, dump, [...definitions, lexemes]);
      for (const proposal of outdated) result.problems.push(await this.retire(command.audit, proposal));
      return result;
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  /** Each step checks this too, but only once minutes have gone into reading the dump. */
  private async admit({ audit, approver }: ImportDexonline): Promise<void> {
    const view = await this.ledger.current();
    const user = await users.get(view, audit.actor);
    requireApproved(user);
    const existing = await approvers.find(view, approver);
    if (existing) requireEditor(user, 'approver', approver, existing);
  }

  private async load({ audit, approver, upload, options }: ImportDexonline, folder: string): Promise<Dump> {
    const stored = await loadGrammar(await this.ledger.current(), ROMANIAN);
    const terms = { ...options, approver, stored, folder, signal: audit.signal };
    const source = await openSource(upload.path, upload.name);
    return this.ledger.database.longTransaction((sql) => loadDump(sql, source, terms)).finally(() => source.close());
  }

  private async stepsOf({ approver, upload, options }: ImportDexonline, dump: Dump, folder: string) {
    const unforced = options.dryRun ? 'warning' : 'error';
    const loss = options.force ? 'allow' : unforced;
    const message = `Import ${upload.name}`;
    const lexemes: Step = {
      name: approver,
      approver,
      message,
      plan: (recording) => planLexemes(dump, loss, recording),
    };
    const definitions: Step[] = [];
    const outdated: EarlierProposal[] = [];
    const view = await this.ledger.current();
    for (const source of dump.sources) {
      const label = source.approver;
      const proposals = await proposalsFor(view, source, folder);
      definitions.push({
        name: label,
        approver: label,
        message,
        plan: (recording) => planActive(source, loss, recording),
      });
      definitions.push(...proposals.steps);
      outdated.push(...proposals.outdated);
    }
    return { lexemes, definitions, outdated };
  }

  private async check(command: ImportDexonline, dump: Dump, steps: Step[]): Promise<DexonlineResult> {
    const preview = beforeAnyStep(dump);
    for (const step of steps) {
      try {
        addStep(preview, await this.perform(command, step, true), step);
      } catch (error) {
        if (!(error instanceof Refusal) || error.kind !== 'invalid' || error.problems.length === 0) throw error;
        preview.problems = preview.problems.concat(error.problems);
        if (error.problems.some(({ code }) => code === 'too-many-problems')) break;
      }
    }
    Refusal.throwIfAny('invalid', preview.problems);
    return preview;
  }

  private async commit(command: ImportDexonline, dump: Dump, steps: Step[]): Promise<DexonlineResult> {
    const result = beforeAnyStep(dump);
    try {
      for (const step of steps) addStep(result, await this.perform(command, step, false), step);
      return result;
    } catch (error) {
      if (!(error instanceof Refusal) || result.revision === null) throw error;
      const message = `${error.message} The import had reached revision ${result.revision}; run it again to finish it.`;
      throw new Refusal(error.kind, error.code, message, error.problems);
    }
  }

  private perform(
    { audit, approver, upload, options }: ImportDexonline,
    step: Step,
    dryRun: boolean,
  ): Promise<ChangeResult> {
    const { request, unchangedSince } = audit;
    const own: Audit = {
      ...audit,
      request: request && { ...request, key: `${request.key} ${step.name}` },
      unchangedSince: step.approver === approver ? unchangedSince : undefined,
    };
    return this.editing.perform(own, {
      ...step,
      registers: true,
      bulk: true,
      skipInvalid: options.skipInvalid,
      summary: { ...step.summary, file: { name: upload.name, sha256: upload.sha256 } },
      // A proposal is checked as a commit, since its approver may not exist yet.
      delivery: { dryRun, propose: step.propose && !dryRun, onProgress: options.onProgress },
    });
  }

  private async retire({ actor, signal }: Audit, { id, author }: EarlierProposal): Promise<Problem> {
    const reason = 'A later dump has changed, activated or deleted some of its definitions.';
    if (author !== actor)
      return warning('proposal-outdated', `Proposal ${id}, by ${author}, should be rejected. ${reason}`);
    await this.commands.execute(new AnswerProposal({ actor, signal }, id, { verdict: 'withdrawn', reason }));
    return warning('proposal-outdated', `Proposal ${id} is withdrawn. ${reason}`);
  }
}
