import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { openSource, readerFor, type Source } from '#formats';
import type { Audit } from '#ledger';
import type { Changes } from '../changes/change.js';
import { Editing, type ChangeResult, type Delivery } from '../changes/editing.js';
import type { Recording } from '../changes/record-changes.js';
import { checkLoss, differenceOf } from './refresh.js';

/** A file that the server has received whole. */
export interface Upload {
  path: string;
  name: string;
  sha256: string;
}

export interface ImportOptions extends Delivery {
  format?: string;
  varieties?: string[];
  encoding?: string;
  quality?: number;
  add?: boolean;
  skipInvalid?: boolean;
  force?: boolean;
}

/** Makes an approver say what a file says, recording only what differs. */
export class ImportFile extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly approver: string,
    readonly upload: Upload,
    readonly options: ImportOptions,
  ) {
    super();
  }
}

@CommandHandler(ImportFile)
export class ImportFileHandler implements ICommandHandler<ImportFile> {
  constructor(private readonly editing: Editing) {}

  async execute({ audit, approver, upload, options }: ImportFile): Promise<ChangeResult> {
    const source = await openSource(upload.path, upload.name);
    try {
      return await this.editing.perform(audit, {
        approver,
        message: `Import ${upload.name}`,
        delivery: options,
        registers: true,
        summary: { file: { name: upload.name, sha256: upload.sha256 } },
        bulk: true,
        skipInvalid: options.skipInvalid,
        plan: async (recording) => ({
          changes: await changesFrom(source, options, recording),
          record: { quality: options.quality },
        }),
      });
    } finally {
      await source.close();
    }
  }
}

async function changesFrom(source: Source, options: ImportOptions, recording: Recording): Promise<Changes> {
  const { format, encoding, add = false, force } = options;
  const { catalogue } = recording.varieties;
  const varieties = options.varieties?.map((name) => catalogue.resolve(name));
  const reader = await readerFor(source, format);
  const entries = reader.read(source, { names: catalogue.names, varieties, encoding, format });
  const changes = await differenceOf(recording, entries, { add });
  if (!add && !force && !recording.report.failed) {
    const severity = options.dryRun ? 'warning' : 'error'; // A preview is how one finds out what would be lost.
    recording.report.add((await checkLoss(recording, changes)).map((found) => ({ ...found, severity })));
  }
  return changes;
}
