import { createHash } from 'node:crypto';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { quoted, Refusal } from '#core';
import type { Audit } from '#ledger';
import { Editing, findDocument, type ChangeResult, type Delivery, type Drafting } from '#lexicon';
import { edited, type GivenLexeme, type PictureEdit } from './edits.js';
import { storeFile } from './files.js';
import { getPicture } from './find-picture.js';
import { pictures } from './kinds.js';
import { nameOf, SHORT_HASH, type LexemeReference, type Picture } from './picture.js';
import { recognize } from './recognize.js';

export class AddPicture extends Command<ChangeResult & { sha256: string }> {
  constructor(
    readonly audit: Audit,
    readonly approver: string,
    readonly bytes: Buffer,
    readonly lexeme: GivenLexeme,
    readonly delivery: Delivery,
  ) {
    super();
  }
}

export class EditPicture extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly approver: string,
    readonly hash: string,
    readonly edit: PictureEdit,
    readonly delivery: Delivery,
  ) {
    super();
  }
}

@CommandHandler(AddPicture)
export class AddPictureHandler implements ICommandHandler<AddPicture> {
  constructor(private readonly editing: Editing) {}

  async execute({ audit, approver, bytes, lexeme: given, delivery }: AddPicture) {
    const sha256 = createHash('sha256').update(bytes).digest('hex');
    const result = await this.editing.perform(audit, {
      approver,
      delivery,
      message: `Add a picture of ${quoted(given.text)}`,
      async plan(drafting) {
        const { draft, documents } = drafting;
        const lexeme = resolve(drafting, approver, given);
        const added: Picture = { sha256, ...recognize(bytes), lexeme, revised: false, tags: [] };
        const content = (await findDocument(draft, pictures, approver, sha256))?.content ?? added;
        if (nameOf(content.lexeme) !== nameOf(lexeme)) {
          const message = `${approver} already has this as the picture ${pictures.titleOf(content)}. Add a tag to it.`;
          throw new Refusal('conflict', 'picture-exists', message);
        }
        await documents.assert(pictures, approver, [{ content }]);
        // The draft's transaction ends before the commit is made: a refusal leaves no bytes, and no event lacks them.
        if (!delivery.dryRun) await storeFile(draft.sql, sha256, bytes);
        return {};
      },
    });
    return { ...result, sha256 };
  }
}

const VERBS = { change: 'Change', tag: 'Tag', untag: 'Untag', retract: 'Retract' };

@CommandHandler(EditPicture)
export class EditPictureHandler implements ICommandHandler<EditPicture> {
  constructor(private readonly editing: Editing) {}

  execute({ audit, approver, hash, edit, delivery }: EditPicture): Promise<ChangeResult> {
    return this.editing.perform(audit, {
      approver,
      delivery,
      message: `${VERBS[edit.action]} the picture ${hash.slice(0, SHORT_HASH)}`,
      async plan(drafting) {
        const { key, added, content } = await getPicture(drafting.draft, approver, hash);
        drafting.draft.requireUnchanged(`The picture ${pictures.titleOf(content)}`, added);
        const wanted = edited(content, edit, (given) => resolve(drafting, approver, given));
        await drafting.documents.stage([{ kind: pictures, owner: approver, key, content: wanted }]);
        return {};
      },
    });
  }
}

function resolve({ varieties }: Drafting, approver: string, given: GivenLexeme): LexemeReference {
  return { ...given, approver: given.approver ?? approver, variety: varieties.catalogue.resolve(given.variety) };
}
