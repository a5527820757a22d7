import { PassThrough, type Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import type { MeaningContent, VarietyUid } from '#core';
import type { Transaction } from '#database';
import { writerFor, type Outline } from '#formats';
import { held, Ledger, type View, type When } from '#ledger';
import { approvers } from '#registry';
import { contentOf, splitFacts, type Kind } from '../meanings/facts.js';
import { MEANINGS_OF_APPROVER } from '../meanings/tables.js';

const MEANINGS_IN_BATCH = 500;

export interface ExportedFile {
  name: string;
  mediaType: string;
  revision: number;
  /** What the format cannot carry of this approver. */
  losses: string[];
  content: Readable;
}

export class ExportApprover extends Query<ExportedFile> {
  constructor(
    readonly approver: string,
    readonly format: string,
    readonly when: When,
  ) {
    super();
  }
}

@QueryHandler(ExportApprover)
export class ExportApproverHandler implements IQueryHandler<ExportApprover> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ approver, format, when }: ExportApprover): Promise<ExportedFile> {
    const writer = writerFor(format);
    const view = await this.ledger.view(when);
    const { id } = await approvers.get(view, approver);
    const outline = await outlineOf(view, id);
    const content = new PassThrough();
    this.ledger.database
      .longTransaction((sql) => pipeline(writer.write(meaningsOf(sql, view.revision, id), outline), content))
      .catch((error: unknown) => content.destroy(error as Error));
    const { mediaType, extension } = writer;
    const name = `${approver}.${extension.replace(/^\./, '')}`;
    return { name, mediaType, revision: view.revision, losses: writer.losses(outline), content };
  }
}

/** In the order of their content, so that the same assertions give the same file, however they came about. */
async function* meaningsOf(sql: Transaction, revision: number, approver: number): AsyncGenerator<MeaningContent> {
  const ordered = `${MEANINGS_OF_APPROVER} order by facts`;
  for await (const rows of sql.cursor<{ facts: string }>(ordered, [revision, approver], MEANINGS_IN_BATCH)) {
    for (const { facts } of rows) yield contentOf(splitFacts(facts));
  }
}

async function outlineOf({ sql, revision }: View, approver: number): Promise<Outline> {
  const rows = await sql.rows<{ kind: Kind; variety: VarietyUid }>(
    `select distinct a.kind, a.variety from assertions m join assertions a using (meaning)
     where m.kind = 'meaning' and m.approver = $2 and ${held('m')} and ${held('a')} order by a.variety`,
    [revision, approver],
  );
  const varietiesOf = (kind: Kind) => rows.filter((row) => row.kind === kind).map(({ variety }) => variety);
  return {
    denotations: varietiesOf('denotation'),
    wordClasses: varietiesOf('wordClass'),
    metadata: varietiesOf('metadatum'),
    definitions: varietiesOf('definition'),
    domains: varietiesOf('domain'),
    identifiers: varietiesOf('identifier').length > 0,
  };
}
