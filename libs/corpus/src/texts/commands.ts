import { readFile } from 'node:fs/promises';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { quoted, Refusal, warning } from '#core';
import { decodeText, encodeText } from '#formats';
import { Ledger, type Audit } from '#ledger';
import { Editing, findDocument, type ChangeResult, type Delivery, type Upload } from '#lexicon';
import { Catalogues } from '#registry';
import { ENGLISH } from '../knowledge/english-sources.js';
import { Languages } from '../knowledge/languages.js';
import { passageDocuments, requireOwnName, textDocuments } from './kinds.js';
import { readOriginal } from './original.js';
import { cutText } from './passages.js';
import { stageText } from './stage-text.js';
import { findText, openStoredText } from './stored.js';

export const USUAL_TEXTS_APPROVER = 'texts';
export const MAX_TEXT_BYTES = 16 * 2 ** 20;

/** Records a file and its encoding. For a text that exists, the approver and the variety are its own unless given. */
export class AddText extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly upload: Upload,
    readonly options: Delivery & { approver?: string; variety?: string; encoding?: string },
  ) {
    super();
  }
}

/** Encodes a text again, by the present dictionary. */
export class EncodeText extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly name: string,
    readonly delivery: Delivery,
  ) {
    super();
  }
}

/** Retracts a text. Its history and its codes stay, and its name is free again. */
export class RetractText extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly name: string,
    readonly delivery: Delivery,
  ) {
    super();
  }
}

@CommandHandler(AddText)
export class AddTextHandler implements ICommandHandler<AddText> {
  constructor(
    private readonly editing: Editing,
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
    private readonly languages: Languages,
  ) {}

  async execute({ audit, upload: { path, name, sha256 }, options }: AddText): Promise<ChangeResult> {
    const bytes = await readFile(path);
    const { warnings, ...decoded } = decodeText(bytes, options.encoding);
    if (!encodeText(decoded).equals(bytes)) {
      const message = `In ${decoded.encoding} this file could not be given back exactly. Save it as UTF-8.`;
      throw new Refusal('invalid', 'invalid-encoding', message);
    }
    const { text, ...stored } = decoded;
    const view = await this.ledger.current();
    const present = await findText(view, name);
    const approver = options.approver ?? present?.approver ?? USUAL_TEXTS_APPROVER;
    const variety = (await this.catalogues.at(view)).resolve(options.variety ?? present?.variety ?? ENGLISH);
    return this.editing.perform(audit, {
      approver,
      message: `Add the text ${name}`,
      delivery: options,
      registers: true,
      summary: { file: { name, sha256 } },
      bulk: true,
      plan: async (recording) => {
        const { draft, report } = recording;
        await requireOwnName(draft, approver, name);
        const before = await findDocument(draft, textDocuments, approver, name);
        const message = `This replaces the text ${quoted(name)}, which stays in history. To keep both, give --name.`;
        report.add([
          ...warnings,
          ...(before && before.content.sha256 !== sha256 ? [warning('text-replaced', message)] : []),
        ]);
        await stageText(
          recording,
          await this.languages.at(draft, variety),
          { name, ...stored, sha256 },
          cutText(text),
          options,
        );
        return {};
      },
    });
  }
}

@CommandHandler(EncodeText)
export class EncodeTextHandler implements ICommandHandler<EncodeText> {
  constructor(
    private readonly editing: Editing,
    private readonly ledger: Ledger,
    private readonly languages: Languages,
  ) {}

  async execute({ audit, name, delivery }: EncodeText): Promise<ChangeResult> {
    const { approver } = await openStoredText(await this.ledger.current(), name);
    return this.editing.perform(audit, {
      approver,
      message: `Encode the text ${name}`,
      delivery,
      bulk: true,
      plan: async (recording) => {
        await requireOwnName(recording.draft, approver, name);
        const { text, stretches } = await readOriginal(recording.draft, name);
        await stageText(recording, await this.languages.at(recording.draft, text.variety), text, stretches, delivery);
        return {};
      },
    });
  }
}

/** A request that is repeated with its idempotency key must reach the ledger, though the text is gone. */
const LAST_HELD = 'select added from texts where name = $1 order by added desc limit 1';

@CommandHandler(RetractText)
export class RetractTextHandler implements ICommandHandler<RetractText> {
  constructor(
    private readonly editing: Editing,
    private readonly ledger: Ledger,
  ) {}

  async execute({ audit, name, delivery }: RetractText): Promise<ChangeResult> {
    const { sql, revision } = await this.ledger.current();
    const last = await sql.first<{ added: number }>(LAST_HELD, [name]);
    const { approver } = await openStoredText({ sql, revision: last?.added ?? revision }, name);
    return this.editing.perform(audit, {
      approver,
      message: `Retract the text ${name}`,
      delivery,
      bulk: true,
      async plan({ draft, documents }) {
        await openStoredText(draft, name);
        await requireOwnName(draft, approver, name);
        await documents.retract(textDocuments, approver, name);
        await documents.retractOthersUnder(passageDocuments, approver, `${name}/`);
        return {};
      },
    });
  }
}
