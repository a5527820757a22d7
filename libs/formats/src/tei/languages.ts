import { posix } from 'node:path';
import { problem, warning, type Problem, type VarietyUid } from '#core';
import type { ReadOptions } from '../reader.js';
import { unreadable } from '../reading.js';
import { attribute, descendants, textOf, type XmlElement } from '../xml/index.js';

export type Side = 'source' | 'target';
type Pair = Partial<Record<Side, VarietyUid>>;

const NAMED_PAIR = /^(?:freedict-)?([a-z]{3})-([a-z]{3})(?![a-z]|-[a-z])/;
const UID = /^[a-z]{3}-\d{3}$/;

/** The varieties of a dictionary, from its `xml:lang` tags and the pair that the user or the file's name gives. */
export class Languages {
  /** One for each unknown tag, until the reader takes it. */
  readonly problems: Problem[] = [];
  private readonly pair: Pair;
  private readonly declared = new Map<string, VarietyUid>();
  private readonly found = new Map<string, VarietyUid | undefined>();
  private readonly unknown = new Set<string>();
  private readonly standIns: Partial<Record<Side, string>> = {};
  private readonly used = new Set<VarietyUid>();

  constructor(
    fileNames: string[],
    private readonly options: ReadOptions,
  ) {
    const named = fileNames
      .map((name) => (NAMED_PAIR.exec(posix.basename(name)) ?? []).slice(1).map((code) => options.names.find(code)))
      .find(([source, target]) => source && target);
    const [source, target] = options.varieties?.length ? options.varieties : (named ?? []);
    this.pair = { source, target: target ?? named?.[1] };
  }

  /** An export says which variety each of its tags stands for. */
  declareFrom(header: XmlElement): void {
    for (const language of descendants(header, 'language')) {
      const [tag, uid = ''] = [attribute(language, 'ident'), attribute(language, 'n')];
      const variety = UID.test(uid) && this.options.names.declare({ uid, label: textOf(language) });
      if (tag && variety) this.declared.set(tag, variety);
    }
  }

  has(side: Side): boolean {
    return this.pair[side] !== undefined;
  }

  /** Nothing if the tag is unknown. */
  of(tag: string | undefined, side: Side, line: number): VarietyUid | undefined {
    const variety = tag === undefined ? this.untagged(side, line) : this.tagged(tag, side, line);
    if (variety) this.used.add(variety);
    return variety;
  }

  warnings(): Problem[] {
    const unused = this.options.varieties?.filter((variety) => !this.used.has(variety)) ?? [];
    if (unused.length === 0) return [];
    return [warning('varieties-ignored', `The file names its own languages, so ${unused.join(', ')} was not used.`)];
  }

  private untagged(side: Side, line: number): VarietyUid {
    const variety = this.pair[side];
    if (variety) return variety;
    const what = side === 'source' ? 'headwords' : 'translations and definitions';
    const message = `The file does not say what language its ${what} are in. Give --varieties SOURCE,TARGET, such as kur,tur.`;
    throw unreadable('varieties-needed', message, line);
  }

  private tagged(tag: string, side: Side, line: number): VarietyUid | undefined {
    const { names, varieties } = this.options;
    if (!this.found.has(tag)) this.found.set(tag, this.inPair(tag) ?? names.find(tag));
    const variety = this.declared.get(tag) ?? this.found.get(tag);
    if (variety) return variety;

    const given = varieties?.[side === 'source' ? 0 : 1];
    if (given && (this.standIns[side] ??= tag) === tag) return given;
    if (!this.unknown.has(tag)) {
      const message = `${names.explain(tag)} Correct this xml:lang, or give --varieties SOURCE,TARGET.`;
      this.problems.push(problem('unknown-variety', message, { line }));
    }
    this.unknown.add(tag);
    return undefined;
  }

  /** `ku` in kur-tur.tei is that file's Kurdish, and must meet the `kur` of a dictionary that has no tags. */
  private inPair(tag: string): VarietyUid | undefined {
    const [code = ''] = tag.toLowerCase().split('-');
    const [only, other] = [this.pair.source, this.pair.target].filter((uid) => {
      const language = uid?.slice(0, 3);
      return language && (language === code || new Intl.Locale(language).language === code);
    });
    return other === undefined || other === only ? only : undefined;
  }
}
