import { Query, QueryBus, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { Refusal } from '#core';
import { Ledger, type When } from '#ledger';
import { Document, ListDocuments } from '#lexicon';
import { Catalogues } from '#registry';
import { labelOf, readFeatures, writeFeatures } from '../language/index.js';
import { Outline, outlineOf } from './outline.js';
import { compile, findScript, noScript, SCRIPT, type ScriptDocument } from './stored.js';

export const ShownScript = Document.omit({ id: true, kind: true, owner: true, key: true, title: true, content: true })
  .extend({ variety: z.string(), source: z.string(), ...Outline.shape })
  .meta({ id: 'OdlScript' });
export type ShownScript = z.infer<typeof ShownScript>;

export class GetScript extends Query<ShownScript> {
  constructor(
    readonly variety: string,
    readonly when: When,
  ) {
    super();
  }
}

@QueryHandler(GetScript)
export class GetScriptHandler implements IQueryHandler<GetScript> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
    private readonly queries: QueryBus,
  ) {}

  async execute({ variety: name, when }: GetScript): Promise<ShownScript> {
    const view = await this.ledger.view(when);
    const variety = (await this.catalogues.at(view)).resolve(name);
    const filter = { kind: SCRIPT, owner: variety, asOf: view.revision, limit: 1 };
    const [document] = (await this.queries.execute(new ListDocuments<ScriptDocument>(filter))).items;
    if (!document) throw noScript(variety);
    return ShownScript.parse({ ...document, ...document.content, variety, ...outlineOf(compile(document.content)) });
  }
}

export const ShownFeatures = z
  .object({
    features: z.string().describe('As they are stored.'),
    bundle: z.record(z.string(), z.string()).describe('The attributes that apply, with their values.'),
    label: z.string().nullable().describe('The most specific one that matches.'),
  })
  .meta({ id: 'Features' });
export type ShownFeatures = z.infer<typeof ShownFeatures>;

/** What some features come to under a variety's script. */
export class ExpandFeatures extends Query<ShownFeatures> {
  constructor(
    readonly variety: string,
    readonly features: string,
    readonly when: When,
  ) {
    super();
  }
}

@QueryHandler(ExpandFeatures)
export class ExpandFeaturesHandler implements IQueryHandler<ExpandFeatures> {
  constructor(
    private readonly ledger: Ledger,
    private readonly catalogues: Catalogues,
  ) {}

  async execute({ variety: name, features, when }: ExpandFeatures): Promise<ShownFeatures> {
    const view = await this.ledger.view(when);
    const variety = (await this.catalogues.at(view)).resolve(name);
    const script = await findScript(view, variety);
    if (!script) throw noScript(variety);
    const { bundle = {}, problems = [] } = readFeatures(script, features);
    Refusal.throwIfAny('invalid', problems);
    return { features: writeFeatures(script, bundle), bundle, label: labelOf(script, bundle)?.name ?? null };
  }
}
