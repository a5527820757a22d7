import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { codePointName, problem, unstorableCharacter, type Problem } from '#core';
import { Ledger, type Audit } from '#ledger';
import { Editing, findDocument, type ChangeResult, type Delivery } from '#lexicon';
import { Catalogues } from '#registry';
import { readScript } from '../language/index.js';
import { SCRIPT_KEY, scripts } from './kind.js';
import { noScript } from './stored.js';

/** Sets a variety's script, or with null removes it. Features that were asserted then stay, as plain metadata. */
export class SetScript extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly variety: string,
    readonly source: string | null,
    readonly options: Delivery & { strict?: boolean },
  ) {
    super();
  }
}

@CommandHandler(SetScript)
export class SetScriptHandler implements ICommandHandler<SetScript> {
  constructor(
    private readonly editing: Editing,
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ audit, variety: name, source, options }: SetScript): Promise<ChangeResult> {
    const variety = (await this.catalogues.at(await this.ledger.current())).resolve(name);
    return this.editing.perform(audit, {
      variety,
      delivery: options,
      message: `${source === null ? 'Remove' : 'Set'} the ODL script of ${variety}`,
      bulk: true,
      async plan({ draft, documents, report }) {
        const present = await findDocument(draft, scripts, variety, SCRIPT_KEY);
        draft.requireUnchanged(`The ODL script of ${variety}`, present?.added ?? 0);
        if (source === null) {
          if (!present) throw noScript(variety);
          return documents.retract(scripts, variety, SCRIPT_KEY);
        }
        const content = {
          source: source
            .replace(/^\uFEFF/, '')
            .replace(/\r\n?/g, '\n')
            .normalize('NFC'),
        };
        report.add([...checkCharacters(content.source), ...readScript(content.source, options).problems]);
        report.refuseIfFailed();
        return documents.assert(scripts, variety, [{ content }]);
      },
    });
  }
}

/** The parser passes over comments, and they are stored too. */
function checkCharacters(source: string): Problem[] {
  const lines = source.replaceAll('\t', ' ').split('\n');
  const index = lines.findIndex((line) => unstorableCharacter(line));
  const character = unstorableCharacter(lines[index] ?? '');
  if (character === undefined) return [];
  const place = { line: index + 1, column: (lines[index] ?? '').indexOf(character) + 1 };
  return [problem('forbidden-character', `${codePointName(character)} is not text. Remove it.`, place)];
}
