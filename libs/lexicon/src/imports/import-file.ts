import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { problem } from '#core';
import { openSource, readerFor, type Source } from '#formats';
import type { Audit } from '#ledger';
import type { ChangeResult, Delivery, Plan } from '../changes/action.js';
import { Editing } from '../changes/editing.js';
import type { Recording } from '../changes/record-changes.js';
import { recordFrom } from './about.js';
import { namesIn } from './names.js';
import { checkLoss, differenceOf } from './refresh.js';
import { Stage } from './stage.js';

/** A file that the server has received whole. */
export interface Upload {
  path: string;
  name: string;
  sha256: string;
}

/** What the user says of how a file is to be read. */
export interface ReadingOptions {
  format?: string;
  varieties?: string[];
  encoding?: string;
  map?: [string, string][];
  sheet?: string;
}

export interface ImportOptions extends ReadingOptions, Delivery {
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
        plan: (recording) => planImport(source, options, recording),
      });
    } finally {
      await source.close();
    }
  }
}

async function planImport(source: Source, options: ImportOptions, recording: Recording): Promise<Plan> {
  const { format, encoding, map, sheet, quality, add = false, force } = options;
  const { report, approver } = recording;
  const varieties = options.varieties?.map((name) => recording.varieties.catalogue.resolve(name));
  const reader = await readerFor(source, format);
  const stage = new Stage(recording);
  await stage.load(
    reader.read(source, { names: namesIn(recording.varieties), varieties, encoding, map, sheet, format }),
  );

  if (stage.entries === 0 && !report.failed) report.add([problem('no-entries', 'The file has no entries to import.')]);
  const changes = await differenceOf(recording, stage, { add });
  if (!add && !force && !report.failed) {
    const severity = options.dryRun ? 'warning' : 'error'; // A preview is how one finds out what would be lost.
    report.add((await checkLoss(recording, changes)).map((found) => ({ ...found, severity })));
  }
  return { changes, record: { ...(approver.id === null && recordFrom(stage.about, stage.varieties)), quality } };
}
