import { Refusal, type VarietyUid } from '#core';
import type { Draft } from '#ledger';
import { scope } from '../scopes.js';
import type { Catalogue } from './catalogue.js';
import { varieties } from './varieties.js';
import type { VarietyRecord, VarietyRules } from './variety.js';

/** The varieties that one change uses. It relies on their rules, and adds the ones that do not exist yet. */
export class VarietiesInUse {
  private readonly rules = new Map<VarietyUid, VarietyRules>();
  private readonly used = new Set<VarietyUid>();

  constructor(
    private readonly draft: Draft,
    readonly catalogue: Catalogue,
    private readonly firstEditor = draft.audit.actor,
  ) {}

  rulesOf(uid: VarietyUid): VarietyRules {
    const known = this.rules.get(uid);
    if (known) return known;
    if (!this.catalogue.admits(uid)) throw new Refusal('invalid', 'unknown-variety', this.catalogue.names.explain(uid));
    this.draft.reliesOn(scope.variety(uid));
    const rules = this.catalogue.get(uid) ?? { uid, ...this.catalogue.defaultsFor(uid) };
    this.rules.set(uid, rules);
    return rules;
  }

  /** Adds those of the varieties that the store lacks. */
  async ensure(uids: Iterable<VarietyUid>): Promise<void> {
    for (const wanted of uids) {
      if (this.used.has(wanted)) continue;
      this.used.add(wanted);
      const { uid, ...record } = this.rulesOf(wanted);
      if (!this.catalogue.get(uid)) await recordNewVariety(this.draft, uid, record, this.firstEditor);
    }
  }
}

export function recordNewVariety(draft: Draft, variety: VarietyUid, record: VarietyRecord, user: string) {
  return varieties.record(draft, [
    { type: 'VarietyAdded', variety, record },
    { type: 'EditorPermitted', variety, user },
  ]);
}
