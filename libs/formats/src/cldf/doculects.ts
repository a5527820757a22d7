import { counted, problem, quoted, tidy, warning, type Problem, type VarietyUid } from '#core';
import type { Batches } from '../reading.js';
import { HeldTable } from './held-table.js';
import type { Tables } from './tables.js';
import { OWN } from './terms.js';

interface Doculect {
  name: string;
  /** The default variety of its language. */
  language?: VarietyUid;
  glottocode?: string;
  /** As an export gives it. */
  uid?: string;
}

/** ISO 639's codes for a language that has none. The second takes over when the first has no numbers left. */
const UNCODED = ['mis-000', 'und-000'];
const EXAMPLES = 10;

/** Gives each language of a dataset its variety, when it is first used. */
export class Doculects {
  private readonly listed = new HeldTable<Doculect>();
  /** How many doculects share each language, and each name. */
  private readonly sharers = new Map<string, number>();
  private readonly varieties = new Map<string, VarietyUid | undefined>();
  private readonly taken = new Set<VarietyUid>();
  private readonly uncoded: string[] = [];
  private readonly assumed: string[] = [];
  private readonly isListing: boolean;

  constructor(private readonly tables: Tables) {
    this.isListing = tables.has('LanguageTable');
  }

  async *load(): Batches {
    if (!this.isListing) return;
    yield* this.tables.read('LanguageTable', ['id'], (row) => {
      const name = tidy(row.one('name')) || row.one('id');
      const code = row.one('iso639P3code').toLowerCase();
      const language = /^[a-z]{3}$/.test(code) ? this.find(code) : undefined;
      for (const shared of [language ?? '', name]) this.sharers.set(shared, (this.sharers.get(shared) ?? 0) + 1);
      const doculect = { name, language, glottocode: row.one('glottocode'), uid: row.one(OWN.variety) };
      const problems = this.listed.add(row, doculect);
      row.leaveOutRest();
      return problems;
    });
  }

  /** A language that has no variety adds to `problems` the first time only. */
  varietyOf(id: string, line: number, problems: Problem[]): VarietyUid | undefined {
    // Where IDs are codes or names and not keys, `FRA` is `fra`.
    const key = this.isListing ? id : id.toLowerCase();
    if (this.varieties.has(key)) return this.varieties.get(key);
    const found = this.resolve(id);
    const variety = typeof found === 'string' ? found : undefined;
    if (typeof found === 'string') this.taken.add(found);
    else problems.push({ ...found, line });
    this.varieties.set(key, variety);
    return variety;
  }

  warnings(): Problem[] {
    const notes = [
      ['no-iso-code', this.uncoded, 'with no known ISO 639-3 code got a variety apart'],
      ['language-assumed', this.assumed, 'had to be told from an ID alone'],
    ] as const;
    return notes.flatMap(([code, all, what]) => {
      if (all.length === 0) return [];
      const examples = all.slice(0, EXAMPLES).join(', ') + (all.length > EXAMPLES ? ' and others' : '');
      return warning(code, `${counted(all.length, 'language')} ${what}: ${examples}. To choose, use --map ID=VARIETY.`);
    });
  }

  private resolve(id: string): VarietyUid | Problem {
    const { names, map } = this.tables.options;
    const unknown = (message: string) => problem('unknown-variety', message);
    const chosen = map?.find(([name]) => name === id)?.[1];
    if (chosen !== undefined) return names.find(chosen) ?? unknown(names.explain(chosen));

    const doculect = this.isListing ? this.listed.get(id) : this.fromId(id);
    if (!doculect) {
      return problem('unknown-reference', `The language ${quoted(id)} is not listed. Add it, or correct its ID.`);
    }
    const { name, language, glottocode, uid } = doculect;
    if (uid) return names.declare({ uid, label: name }) ?? unknown(names.explain(uid));
    if (language && (this.sharers.get(language) ?? 1) === 1 && !this.taken.has(language)) return language;

    // A label stands for one variety in every import, so without a language it must say more than a name does.
    const origin = language ? '' : glottocode || this.datasetName();
    const marks = [origin.slice(0, 40), (this.sharers.get(name) ?? 1) > 1 ? id.slice(-40) : ''].filter(Boolean);
    const label = marks.length > 0 ? `${name.slice(0, 60)} (${marks.join(', ')})` : name;
    for (const languageOf of language ? [language] : UNCODED) {
      const variety = names.declare({ languageOf, label });
      if (!variety || this.taken.has(variety)) continue;
      if (!language) this.uncoded.push(`${quoted(id)} is ${variety}`);
      return variety;
    }
    return unknown(`No variety is free for the language ${quoted(id)}. Choose one with --map ID=VARIETY.`);
  }

  private fromId(id: string): Doculect | undefined {
    const language = this.find(id);
    if (language && language !== id) this.assumed.push(`${quoted(id)} is ${language.slice(0, 3)}`);
    return id === '' ? undefined : { name: id, language };
  }

  private find(name: string): VarietyUid | undefined {
    const variety = this.tables.options.names.find(name);
    return variety && !UNCODED.includes(variety) ? variety : undefined;
  }

  private datasetName(): string {
    const { metadata } = this.tables.dataset;
    return metadata['rdf:ID'] || metadata['dc:title'] || this.tables.source.name;
  }
}
