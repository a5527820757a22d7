import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { held, type Audit, type View } from '#ledger';
import { Editing, type ChangeResult, type Delivery, type DocumentKind } from '#lexicon';
import { line } from '#registry';

export const Abbreviation = z.strictObject({ short: line(100), expansion: line(300) }).meta({ id: 'Abbreviation' });
export type Abbreviation = z.infer<typeof Abbreviation>;

export const abbreviations: DocumentKind<Abbreviation> = {
  name: 'abbreviation',
  owner: 'approver',
  events: { asserted: 'AbbreviationAsserted', retracted: 'AbbreviationRetracted' },
  keyOf: ({ short }) => short,
  titleOf: ({ short }) => short,
};

/** Makes an approver's list of abbreviations exactly this, recording only what differs. */
export class SetAbbreviations extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly approver: string,
    readonly list: Abbreviation[],
    readonly delivery: Delivery,
  ) {
    super();
  }
}

@CommandHandler(SetAbbreviations)
export class SetAbbreviationsHandler implements ICommandHandler<SetAbbreviations> {
  constructor(private readonly editing: Editing) {}

  execute({ audit, approver, list, delivery }: SetAbbreviations): Promise<ChangeResult> {
    return this.editing.perform(audit, {
      approver,
      delivery,
      message: `Set the abbreviations of ${approver}`,
      bulk: true,
      async plan({ documents }) {
        const contents = list.map((content) => ({ content }));
        await documents.assert(abbreviations, approver, contents);
        await documents.retractOthers(abbreviations, approver);
        return {};
      },
    });
  }
}

/** For each of these approvers that has any: its expansions, by their short forms. */
export async function loadAbbreviations({ sql, revision }: View, approvers: string[]) {
  const rows = await sql.rows<{ owner: string; list: [string, string][] }>(
    `select owner, json_agg(array[key, content->>'expansion']) as list from documents d
     where kind = $2 and owner = any($3) and ${held('d')} group by owner`,
    [revision, abbreviations.name, approvers],
  );
  return new Map(rows.map(({ owner, list }) => [owner, new Map(list)]));
}
