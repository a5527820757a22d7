import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { counted, problem, Refusal } from '#core';
import { Ledger, type Audit } from '#ledger';
import { Editing, findDocument, type ChangeResult, type Delivery, type DocumentKind, type Drafting } from '#lexicon';
import { Catalogues } from '#registry';
import { accentWarnings, learnModels, type GrammarDraft } from './draft.js';
import { loadGrammar } from './grammar.js';
import { models, modelTypes } from './kinds.js';
import { modelKey } from './model.js';
import { repeatedIn } from './rules.js';

/** A model, or with no number a model type. */
export interface GrammarName {
  variety: string;
  type: string;
  number?: string;
}

export function documentNamed({ type, number }: GrammarName): { kind: DocumentKind; key: string } {
  return number === undefined ? { kind: modelTypes, key: type } : { kind: models, key: modelKey({ type, number }) };
}

export function notInGrammar(name: GrammarName): Refusal {
  const { kind, key } = documentNamed(name);
  const code = kind === models ? 'unknown-model' : 'unknown-model-type';
  return new Refusal('not-found', code, `${name.variety} has no ${kind.name} ${key}.`);
}

/** Adds or replaces model types and models, all or none. Those that it does not name stay. */
export class DefineGrammar extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly variety: string,
    readonly given: GrammarDraft,
    readonly delivery: Delivery,
  ) {
    super();
  }
}

export class RetractFromGrammar extends Command<ChangeResult> {
  constructor(
    readonly audit: Audit,
    readonly name: GrammarName,
    readonly delivery: Delivery,
  ) {
    super();
  }
}

@CommandHandler(DefineGrammar)
export class DefineGrammarHandler implements ICommandHandler<DefineGrammar> {
  constructor(
    private readonly editing: Editing,
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ audit, variety: name, given, delivery }: DefineGrammar): Promise<ChangeResult> {
    const variety = (await this.catalogues.at(await this.ledger.current())).resolve(name);
    const [codes, keys] = [given.types.map(({ code }) => code), given.models.map(modelKey)];
    const titles = [...codes.map((code) => `model type ${code}`), ...keys.map((key) => `model ${key}`)];
    const twice = repeatedIn(titles).map((title) => problem('defined-twice', `The ${title} is given twice. Keep one.`));
    Refusal.throwIfAny('invalid', twice);
    const all = `${counted(codes.length, 'model type')} and ${counted(keys.length, 'model')}`;

    return this.editing.perform(audit, {
      variety,
      delivery,
      message: `Define ${titles.length === 1 ? titles.join() : all}`,
      async plan(drafting: Drafting) {
        const { draft, documents, report } = drafting;
        await requireUnchanged(drafting, modelTypes, variety, codes);
        await requireUnchanged(drafting, models, variety, keys);
        const learned = learnModels(given, await loadGrammar(draft, variety));
        report.add(learned.flatMap(accentWarnings));
        await documents.assert(
          modelTypes,
          variety,
          given.types.map((content) => ({ content })),
        );
        await documents.assert(
          models,
          variety,
          learned.map((content) => ({ content })),
        );
      },
    });
  }
}

@CommandHandler(RetractFromGrammar)
export class RetractFromGrammarHandler implements ICommandHandler<RetractFromGrammar> {
  constructor(
    private readonly editing: Editing,
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ audit, name, delivery }: RetractFromGrammar): Promise<ChangeResult> {
    const variety = (await this.catalogues.at(await this.ledger.current())).resolve(name.variety);
    const { kind, key } = documentNamed(name);
    return this.editing.perform(audit, {
      variety,
      delivery,
      message: `Retract ${kind.name} ${key}`,
      async plan(drafting: Drafting) {
        await requireUnchanged(drafting, kind, variety, [key]);
        if (!(await findDocument(drafting.draft, kind, variety, key))) throw notInGrammar({ ...name, variety });
        await drafting.documents.retract(kind, variety, key);
      },
    });
  }
}

const LAST_CHANGES = `
  select key, max(case when removed <= $1 then removed else added end) as changed from documents
  where kind = $2 and owner = $3 and key = any($4) and added <= $1 group by key`;

async function requireUnchanged({ draft }: Drafting, kind: DocumentKind, variety: string, keys: string[]) {
  if (draft.audit.unchangedSince === undefined) return;
  const values = [draft.revision, kind.name, variety, keys];
  for (const { key, changed } of await draft.sql.rows<{ key: string; changed: number }>(LAST_CHANGES, values)) {
    draft.requireUnchanged(`The ${kind.name} ${key}`, changed);
  }
}
