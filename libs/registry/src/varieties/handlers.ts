import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Refusal, type VarietyUid } from '#core';
import { Ledger, type Audit, type Receipt } from '#ledger';
import { changesTo } from '../changes.js';
import { writer } from '../users/users.js';
import { Catalogues, type Catalogue } from './catalogue.js';
import { exemplarsOfLocale } from './exemplars.js';
import { recordNewVariety, uidsOf } from './in-use.js';
import { varieties } from './varieties.js';
import { languageOf, type VarietyChanges, type VarietyRecord } from './variety.js';

export class AddVariety extends Command<Receipt & { uid: VarietyUid }> {
  /** `name` is a UID, or a language, whose first free number the variety then takes. */
  constructor(
    readonly audit: Audit,
    readonly name: string,
    readonly given: VarietyChanges,
  ) {
    super();
  }
}

@CommandHandler(AddVariety)
export class AddVarietyHandler implements ICommandHandler<AddVariety> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ audit, name, given }: AddVariety): Promise<Receipt & { uid: VarietyUid }> {
    const { revision, summary } = await this.ledger.change<{ uid: VarietyUid }>(audit, {
      subject: 'new varieties',
      message: ({ uid }) => `Add the variety ${uid}`,
      decide: async (draft) => {
        const user = await writer(draft);
        const catalogue = await this.catalogues.at(draft);
        const uid = uidFor(name, catalogue);
        await varieties.requireVacant(draft, uid);
        const defaults = catalogue.defaultsFor(uid);
        await recordNewVariety(draft, uid, { ...defaults, ...changesTo(defaults, spelledOut(given)) }, user.alias);
        return { uid };
      },
    });
    return { revision, uid: summary.uid };
  }
}

export function spelledOut({ exemplarLocale, ...record }: VarietyChanges): Partial<VarietyRecord> {
  return exemplarLocale === undefined ? record : { ...record, exemplarCharacters: exemplarsOfLocale(exemplarLocale) };
}

function uidFor(name: string, catalogue: Catalogue): VarietyUid {
  if (/^[a-z]{3}-\d{3}$/.test(name)) {
    if (catalogue.language(languageOf(name))) return name;
    const advice = 'If it is outside ISO 639, a superuser can add it with "lexledger language add".';
    throw new Refusal('invalid', 'unknown-language', `${languageOf(name)} is not a known language code. ${advice}`);
  }
  const code = languageOf(catalogue.resolve(name));
  const free = uidsOf(code).find((uid) => !catalogue.get(uid));
  if (free) return free;
  throw new Refusal('conflict', 'variety-exists', `${code} has all of its 1,000 varieties already.`);
}
