import { Readable } from 'node:stream';
import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { Refusal } from '#core';
import { Ledger } from '#ledger';
import { users } from '#registry';
import { openFile } from './files.js';
import { mediaTypeOf, type MediaType } from './recognize.js';

export interface PictureFile {
  mediaType: MediaType;
  length: number;
  content: Readable;
  /** Whether some revision has it. If not, it was only proposed. */
  committed: boolean;
}

/** A picture that was only proposed is given to approved users alone, for review: to propose is not to publish. */
export class GetPictureFile extends Query<PictureFile> {
  constructor(
    readonly sha256: string,
    readonly actor: string | undefined,
  ) {
    super();
  }
}

const COMMITTED = `select exists (select from documents where kind = 'picture' and key = $1) as committed`;

@QueryHandler(GetPictureFile)
export class GetPictureFileHandler implements IQueryHandler<GetPictureFile> {
  constructor(private readonly ledger: Ledger) {}

  async execute({ sha256, actor }: GetPictureFile): Promise<PictureFile> {
    const view = await this.ledger.view();
    const { committed } = await view.sql.one<{ committed: boolean }>(COMMITTED, [sha256]);
    const maySee = committed || (actor !== undefined && (await users.get(view, actor)).approved);
    const file = maySee ? await openFile(view.sql, sha256) : undefined;
    const mediaType = file && mediaTypeOf(file.start);
    if (!mediaType) throw new Refusal('not-found', 'unknown-picture', `There is no picture ${sha256}.`);
    return { mediaType, length: file.length, content: Readable.from(file.parts, { objectMode: false }), committed };
  }
}
