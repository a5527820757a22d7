import { PassThrough, Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { ZipFile } from 'yazl';
import { Ledger, type When } from '#ledger';
import { approvers, Catalogues } from '#registry';
import { encodeRow, RELATIONS } from '../files/index.js';
import { LEXICON_RELATIONS } from './relations.js';
import { lexiconTables, type RowBatches } from './tables.js';

/** A zip holds local time, so a local date without the UTC extension gives the same bytes in every time zone. */
const MEMBER = { mode: 0o100644, mtime: new Date(2000, 0, 1), forceDosTimestamp: true };

export class ExportLexiconProfile extends Query<{ name: string; revision: number; content: Readable }> {
  constructor(
    readonly approver: string,
    readonly when: When,
  ) {
    super();
  }
}

@QueryHandler(ExportLexiconProfile)
export class ExportLexiconProfileHandler implements IQueryHandler<ExportLexiconProfile> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ approver: label, when }: ExportLexiconProfile) {
    const view = await this.ledger.view(when);
    const approver = await approvers.get(view, label);
    const catalogue = await this.catalogues.at(view);
    const content = new PassThrough();
    this.ledger.database
      .longTransaction((sql) => writeZip(lexiconTables(sql, view.revision, approver, catalogue), content))
      .catch((error: unknown) => content.destroy(error as Error));
    return { name: `${approver.label}.tsdb.zip`, revision: view.revision, content };
  }
}

async function writeZip(tables: Map<string, RowBatches>, output: Writable): Promise<void> {
  const zip = new ZipFile();
  const fail = (error: Error) => output.destroy(error);
  zip.on('error', fail);
  zip.addBuffer(Buffer.from(LEXICON_RELATIONS), RELATIONS, MEMBER);
  const opened: Readable[] = [];
  for (const [name, batches] of tables) {
    zip.addReadStreamLazy(name, MEMBER, (give) => {
      if (output.destroyed) return;
      const table = Readable.from(textOf(batches), { objectMode: false }).on('error', fail);
      opened.push(table);
      give(null, table);
    });
  }
  zip.end();
  try {
    await pipeline(zip.outputStream, output);
  } finally {
    // An abandoned download must let go of its cursor before the transaction ends.
    const last = opened.at(-1);
    if (last && !last.closed) await new Promise((resolve) => last.once('close', resolve).destroy());
  }
}

async function* textOf(batches: RowBatches): AsyncGenerator<string> {
  for await (const rows of batches) yield rows.map((row) => `${encodeRow(row)}\n`).join('');
}
