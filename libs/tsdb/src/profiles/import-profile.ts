import { createHash } from 'node:crypto';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { counted, quoted, warning } from '#core';
import { openSource } from '#formats';
import { held, Ledger, type Audit, type View } from '#ledger';
import { Editing, type ChangeResult, type Delivery, type Recording, type Upload } from '#lexicon';
import { openProfileFiles, readRow, refusalAt, RELATIONS, type ProfileFiles, type TableFile } from '../files/index.js';
import { requireOwnName } from './check.js';
import { profileRows, profiles } from './kinds.js';
import { checkEventSize, checkSchemaSize, PROFILE_LIMITS } from './limits.js';
import { positionsFor, type Placed } from './positions.js';
import { isRowUnder, keyPrefix, type Profile } from './profile.js';
import { shapesIn } from './shapes.js';
import { findProfile } from './stored.js';

export interface ProfileImport extends Delivery {
  name: string;
  approver?: string;
  encoding: string;
}

/** Makes a profile say what a folder says, recording only the rows that differ. */
export class ImportProfile extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly upload: Upload,
    readonly options: ProfileImport,
  ) {
    super();
  }
}

/** A profile stays with its approver, and a new one has an approver of its own name, unless one is given. */
export async function approverOfImport(view: View, { name, approver }: ProfileImport): Promise<string> {
  return approver ?? (await findProfile(view, name))?.approver ?? name;
}

@CommandHandler(ImportProfile)
export class ImportProfileHandler implements ICommandHandler<ImportProfile> {
  constructor(
    private readonly editing: Editing,
    private readonly ledger: Ledger,
  ) {}

  async execute({ audit, upload, options }: ImportProfile): Promise<ChangeResult> {
    const approver = await approverOfImport(await this.ledger.current(), options);
    const source = await openSource(upload.path, upload.name);
    try {
      return await this.editing.perform(audit, {
        approver,
        message: `Import the profile ${options.name}`,
        delivery: options,
        registers: true,
        summary: { file: { name: upload.name, sha256: upload.sha256 } },
        bulk: true,
        async plan(recording) {
          await requireOwnName(recording, approver, options.name);
          await stageProfile(recording, await openProfileFiles(source, options), options);
          return {};
        },
      });
    } finally {
      await source.close();
    }
  }
}

async function stageProfile(recording: Recording, files: ProfileFiles, { name, encoding }: ProfileImport) {
  const approver = recording.approver.label;
  const { draft, documents, report, onProgress } = recording;
  const named = (tables: TableFile[]) => tables.map(({ table }) => table.name);
  const content: Profile = {
    name,
    relations: files.relations,
    encoding,
    absent: named(files.tables.filter(({ absent }) => absent)),
    unterminated: named(files.tables.filter(({ rows, endsWithLineFeed }) => rows > 0 && !endsWithLineFeed)),
  };
  report.add([
    ...files.problems,
    ...files.others.map((file) =>
      warning('outside-schema', `${quoted(file)} is no table of the schema, and is left out.`),
    ),
    ...checkSchemaSize(files.schema, await shapesIn(draft.sql)),
    ...checkEventSize(content, { file: RELATIONS }),
  ]);
  report.refuseIfFailed();
  const long = files.tables.find(({ rows }) => rows > PROFILE_LIMITS.rows);
  if (long) {
    const message = `A table can have ${counted(PROFILE_LIMITS.rows, 'row')}. Split the profile.`;
    throw refusalAt(long.file, null, 'too-many-rows', message, 'too-large');
  }

  await documents.assert(profiles, approver, [{ content }]);
  const total = files.tables.reduce((sum, { rows }) => sum + rows, 0);
  let done = 0;
  for (const file of files.tables.filter(({ rows }) => rows > 0)) {
    for await (const count of stageRows(recording, name, file)) {
      draft.audit.signal?.throwIfAborted();
      onProgress?.({ phase: 'reading', done: (done += count), total });
    }
  }
  await documents.retractOthersUnder(profileRows, approver, keyPrefix(name));
}

/** Every row is staged with its text, so two rows with one fingerprint could cost an event, but never lose one. */
async function* stageRows(recording: Recording, profile: string, file: TableFile): AsyncGenerator<number> {
  const { documents, report, approver } = recording;
  const fingerprints: number[] = [];
  for await (const lines of file.lines()) for (const raw of lines) fingerprints.push(fingerprintOf(raw));
  const positions = positionsFor(fingerprints, await storedRows(recording, profile, file.table.name)).values();

  let line = 0;
  for await (const lines of file.lines()) {
    const rows = lines.map((raw) => {
      const content = { profile, table: file.table.name, position: String(positions.next().value), raw };
      const place = { file: file.file, line: ++line };
      report.add([...readRow(file.table, raw, place).problems, ...checkEventSize(content, place)]);
      return { content };
    });
    await documents.assert(profileRows, approver.label, rows);
    yield rows.length;
  }
}

const STORED = `
  select content->>'position' as position, content->>'raw' as raw from documents d
  where ${isRowUnder('d', '$2', '$3')} and ${held('d')} order by key`;

async function storedRows({ draft, approver }: Recording, profile: string, table: string): Promise<Placed> {
  const placed: Placed = { rows: [], positions: [] };
  const values = [draft.revision, approver.label, keyPrefix(profile, table)];
  for await (const rows of draft.sql.cursor<{ position: string; raw: string }>(STORED, values)) {
    for (const { position, raw } of rows) {
      placed.rows.push(fingerprintOf(raw));
      placed.positions.push(position);
    }
  }
  return placed;
}

function fingerprintOf(raw: string): number {
  return createHash('sha256').update(raw).digest().readUIntBE(0, 6);
}
