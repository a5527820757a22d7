import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Problem } from '#core';
import { openSource, readerFor, type Source } from '#formats';
import { Ledger, type Audit, type Draft, type Watch } from '#ledger';
import {
  approvers,
  Catalogues,
  changeApprover,
  editedApprover,
  registerApprover,
  scope,
  VarietiesInUse,
} from '#registry';
import { recordChanges, type Recording } from '../changes/record-changes.js';
import { Report } from '../changes/report.js';
import type { Tally } from '../changes/tally.js';
import { checkLoss, differenceOf } from './difference.js';

/** A file that the server has received whole. */
export interface Upload {
  path: string;
  name: string;
  sha256: string;
}

export interface ImportOptions {
  format?: string;
  varieties?: string[];
  encoding?: string;
  quality?: number;
  add?: boolean;
  skipInvalid?: boolean;
  force?: boolean;
}

export interface ImportResult extends Tally {
  revision: number | null;
  problems: Problem[];
}

/** Makes an approver say what a file says, recording only what differs. */
export class ImportFile extends Command<ImportResult> {
  constructor(
    readonly audit: Audit,
    readonly approver: string,
    readonly upload: Upload,
    readonly options: ImportOptions,
    readonly onProgress?: Watch['onProgress'],
  ) {
    super();
  }
}

@CommandHandler(ImportFile)
export class ImportFileHandler implements ICommandHandler<ImportFile> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute(command: ImportFile): Promise<ImportResult> {
    const { audit, approver, upload, options } = command;
    const source = await openSource(upload.path, upload.name);
    try {
      let report = new Report();
      const { revision, summary } = await this.ledger.change(audit, {
        subject: scope.approver(approver),
        message: `Import ${upload.name}`,
        long: true,
        decide: async (draft) => {
          report = new Report(options.skipInvalid);
          const tally = await this.decide(draft, command, source, report);
          command.onProgress?.({ phase: 'committing', done: 0 });
          return { ...tally, file: { name: upload.name, sha256: upload.sha256 } };
        },
      });
      return { revision, asserted: summary.asserted, retracted: summary.retracted, problems: report.problems };
    } finally {
      await source.close();
    }
  }

  private async decide(draft: Draft, command: ImportFile, source: Source, report: Report): Promise<Tally> {
    const { approver: label, options, onProgress } = command;
    const { quality, format, encoding, add = false } = options;
    const existing = await approvers.find(draft, label);
    if (existing) await editedApprover(draft, label);
    await (existing ? changeApprover : registerApprover)(draft, label, { quality });

    const catalogue = await this.catalogues.at(draft);
    const varieties = new VarietiesInUse(draft, catalogue);
    const recording: Recording = {
      draft,
      approver: { label, id: existing?.id ?? null },
      varieties,
      report,
      onProgress,
    };
    const given = options.varieties?.map((name) => catalogue.resolve(name));
    const reader = await readerFor(source, format);
    const entries = reader.read(source, { names: catalogue.names, varieties: given, encoding, format });
    const changes = await differenceOf(recording, entries, { add });
    if (!add && !options.force && !report.failed) report.add(await checkLoss(recording, changes));
    return recordChanges(recording, changes);
  }
}
