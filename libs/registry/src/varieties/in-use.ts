import { Refusal, type VarietyUid } from '#core';
import type { Draft } from '#ledger';
import { requireSuperuser } from '../editors/rules.js';
import { fitted } from '../fields.js';
import type { LanguageCode } from '../languages/codes.js';
import { languages } from '../languages/languages.js';
import { LanguageRecord } from '../languages/record.js';
import { scope } from '../scopes.js';
import { writer } from '../users/users.js';
import type { Catalogue } from './catalogue.js';
import { varieties } from './varieties.js';
import { isDefaultVariety, languageOf, type VarietyRecord, type VarietyRules } from './variety.js';

/** A variety that a file brings with it, and that the store does not have. */
export interface NewVariety {
  uid: VarietyUid;
  label?: string;
  /** Its language, if the store lacks that too. */
  language?: LanguageCode;
  /** Whether the store chose its number, so that only its label says which variety it is. */
  numbered?: boolean;
}

/** The varieties that one change uses. It relies on their rules, and adds the ones that do not exist yet. */
export class VarietiesInUse {
  private readonly rules = new Map<VarietyUid, VarietyRules>();
  private readonly declared = new Map<VarietyUid, NewVariety>();
  private readonly doculects = new Map<string, VarietyUid | undefined>();
  private readonly used = new Set<VarietyUid>();
  private readonly addedCodes = new Set<string>();

  constructor(
    private readonly draft: Draft,
    readonly catalogue: Catalogue,
    private readonly firstEditor = draft.audit.actor,
  ) {}

  /** Those of the declared varieties that were used. */
  get brought(): NewVariety[] {
    return [...this.declared.values()].filter(({ uid }) => this.used.has(uid));
  }

  admits(uid: VarietyUid): boolean {
    return this.declared.has(uid) || this.catalogue.admits(uid);
  }

  /** Lets the change use a variety by its UID. Gives nothing if its language is neither known nor described. */
  declare(
    variety: Omit<NewVariety, 'language'> & { language?: { type: string; name: string } },
  ): VarietyUid | undefined {
    const { uid, numbered } = variety;
    if (this.admits(uid)) return uid;
    if (!/^[a-z]{3}-\d{3}$/.test(uid)) return undefined;
    const code = languageOf(uid);
    let language: LanguageCode | undefined;
    if (!this.catalogue.language(code)) {
      if (!variety.language) return undefined;
      const type = LanguageRecord.shape.type.safeParse(variety.language.type).data ?? 'o';
      language = { code, type, name: labelFrom(variety.language.name) ?? code };
    }
    this.declared.set(uid, { uid, label: labelFrom(variety.label), language, numbered });
    return uid;
  }

  /** The variety of a language that has this label, else the first free one after the default. */
  declareDoculect(code: string, name: string): VarietyUid | undefined {
    const label = labelFrom(name);
    const key = `${code} ${label ?? ''}`;
    if (!this.doculects.has(key)) {
      const uids = uidsOf(code);
      const known = uids.find((uid) => label !== undefined && this.catalogue.get(uid)?.label === label);
      const free = uids.find((uid) => !isDefaultVariety(uid) && !this.admits(uid));
      this.doculects.set(key, known ?? (free && this.declare({ uid: free, label, numbered: true })));
    }
    return this.doculects.get(key);
  }

  rulesOf(uid: VarietyUid): VarietyRules {
    const known = this.rules.get(uid);
    if (known) return known;
    if (!this.admits(uid)) throw new Refusal('invalid', 'unknown-variety', this.catalogue.names.explain(uid));
    this.draft.reliesOn(scope.variety(uid));
    const rules = this.catalogue.get(uid) ?? { uid, ...this.catalogue.defaultsFor(uid) };
    const label = this.declared.get(uid)?.label;
    if (label !== undefined) rules.label = label;
    this.rules.set(uid, rules);
    return rules;
  }

  /** Adds those of the varieties that the store lacks. */
  async ensure(uids: Iterable<VarietyUid>): Promise<void> {
    for (const wanted of uids) {
      if (this.used.has(wanted)) continue;
      this.used.add(wanted);
      const { uid, ...record } = this.rulesOf(wanted);
      const language = this.declared.get(uid)?.language;
      if (language && !this.addedCodes.has(language.code)) await this.addCode(language);
      if (!this.catalogue.get(uid)) await recordNewVariety(this.draft, uid, record, this.firstEditor);
    }
  }

  private async addCode(language: LanguageCode): Promise<void> {
    requireSuperuser(await writer(this.draft), `add the language code ${language.code}, which this file needs`);
    await languages.requireVacant(this.draft, language.code);
    await languages.record(this.draft, [{ type: 'LanguageCodeAdded', language }]);
    this.addedCodes.add(language.code);
  }
}

export function uidsOf(code: string): VarietyUid[] {
  return Array.from({ length: 1000 }, (_, number) => `${code}-${String(number).padStart(3, '0')}`);
}

export function recordNewVariety(draft: Draft, variety: VarietyUid, record: VarietyRecord, user: string) {
  return varieties.record(draft, [
    { type: 'VarietyAdded', variety, record },
    { type: 'EditorPermitted', variety, user },
  ]);
}

function labelFrom(name: string | undefined): string | undefined {
  return fitted(name?.replaceAll('&', 'and').replace(/["<>]/g, ''), 150);
}
