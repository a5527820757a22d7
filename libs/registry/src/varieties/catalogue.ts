import { Injectable } from '@nestjs/common';
import { Refusal, type VarietyUid } from '#core';
import { prepared } from '#database';
import { held, type Draft, type View } from '#ledger';
import { standardLanguageCodes, type LanguageCode } from '../languages/codes.js';
import { VarietyDirectory } from '../languages/names.js';
import { scope } from '../scopes.js';
import { exemplarsOfLanguage } from './exemplars.js';
import { varieties } from './varieties.js';
import { isDefaultVariety, languageOf, type Variety, type VarietyRecord } from './variety.js';

const KEPT_CATALOGUES = 8;
const LAST_CHANGE = prepared(`
  select greatest((select max(added) from varieties where added <= $1),
                  (select max(added) from languages where added <= $1)) as revision`);

/** Every variety and language code at one revision, and their names. */
export class Catalogue {
  readonly names: VarietyDirectory;
  private readonly varieties: Map<VarietyUid, Variety>;

  constructor(
    all: Variety[],
    private readonly addedCodes: LanguageCode[],
  ) {
    this.varieties = new Map(all.map((variety) => [variety.uid, variety]));
    this.names = new VarietyDirectory(all, addedCodes);
  }

  get(uid: VarietyUid): Variety | undefined {
    return this.varieties.get(uid);
  }

  /** The UID for `ron-000`, `ron`, `ro` or `Romanian`. */
  resolve(name: string): VarietyUid {
    const uid = this.names.find(name);
    if (uid === undefined) throw new Refusal('invalid', 'unknown-variety', this.names.explain(name));
    return uid;
  }

  /** Whether one can assert in a variety: it exists, or is a language's default one, which is added on first use. */
  admits(uid: VarietyUid): boolean {
    return this.varieties.has(uid) || (/^[a-z]{3}-000$/.test(uid) && this.language(languageOf(uid)) !== undefined);
  }

  language(code: string): LanguageCode | undefined {
    return this.addedCodes.find((added) => added.code === code) ?? standardLanguageCodes().get(code);
  }

  /** The record of a new variety, where its first editor says nothing else. */
  defaultsFor(uid: VarietyUid): VarietyRecord {
    const code = languageOf(uid);
    const name = this.language(code)?.name.replace(/[&"<>]/g, '') ?? code;
    return {
      label: isDefaultVariety(uid) ? name : `${name} (${uid})`,
      permitsSynonymy: true,
      permitsAmbiguity: true,
      approvedCharacters: [],
      // Another variety may well be in another script: Mandarin in pinyin, say.
      exemplarCharacters: isDefaultVariety(uid) ? exemplarsOfLanguage(code) : [],
    };
  }
}

/** Varieties seldom change and every request needs them, so their catalogues are kept by the revision that made them. */
@Injectable()
export class Catalogues {
  /** `upTo` is the last revision at which each is known to hold. The one that was used last comes last. */
  private readonly kept = new Map<number, { catalogue: Catalogue; upTo: number }>();

  async at(view: View): Promise<Catalogue> {
    for (const [from, { catalogue, upTo }] of this.kept) {
      if (from <= view.revision && view.revision <= upTo) return catalogue;
    }
    const { revision } = await view.sql.one<{ revision: number }>(LAST_CHANGE, [view.revision]);
    const catalogue = this.kept.get(revision)?.catalogue ?? (await load(view));
    this.kept.delete(revision);
    this.kept.set(revision, { catalogue, upTo: view.revision });
    for (const oldest of [...this.kept.keys()].slice(0, -KEPT_CATALOGUES)) this.kept.delete(oldest);
    return catalogue;
  }

  /** The same for a decision, which is told of every commit and so need not ask. */
  under(draft: Draft): Promise<Catalogue> {
    const restsOn = (name: string) => name.startsWith(scope.variety('')) || name.startsWith(scope.language(''));
    return draft.ground.once('catalogue', () => this.at(draft), restsOn);
  }
}

async function load(view: View): Promise<Catalogue> {
  const addedCodes = await view.sql.rows<LanguageCode>(
    `select code, type, name from languages l where added > 0 and ${held('l')}`,
    [view.revision],
  );
  return new Catalogue(await varieties.all(view), addedCodes);
}
