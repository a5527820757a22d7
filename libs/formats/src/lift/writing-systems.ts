import { counted, problem, quoted, warning, type Problem, type VarietyUid } from '#core';
import { LIMITS } from '../limits.js';
import type { ReadOptions } from '../reader.js';
import { unreadable } from '../reading.js';

const AUDIO = /-(zxxx|audio)(-|$)/i;
const PHONETIC = /-fon(ipa|napa|upa|xsamp|kirsh)(-|$)|-x(-\w+)*-(ipa|(phon)?e[tm]ic)(-|$)/i;
const PRIVATE_LANGUAGE = /^(q[a-t][a-z]|x)(-|$)/i;
const UID_IN_TAG = /-x-([a-z]{3}-\d{3})$/;

/** Turns the tags of one file into varieties, and complains once of each that it cannot. */
export class WritingSystems {
  private readonly varieties = new Map<string, VarietyUid | undefined>();
  /** The user's word on a tag: a variety, `ignore` or `pronunciation`. */
  private readonly mapped = new Map<string, string>();
  private readonly problems: Problem[] = [];
  private hasVernacular = false;

  constructor(private readonly options: ReadOptions) {
    for (const [tag, role] of options.map ?? []) {
      const use = role === 'ignore' || role === 'pronunciation' ? role : options.names.find(role);
      if (!use) throw unreadable('invalid-map', `--map ${quoted(tag)}: ${options.names.explain(role)}`);
      this.mapped.set(tag.toLowerCase(), use);
    }
  }

  kindOf(tag: string): 'text' | 'pronunciation' | 'ignore' {
    const mapped = this.mapped.get(tag.toLowerCase());
    if (mapped) return mapped === 'ignore' || mapped === 'pronunciation' ? mapped : 'text';
    if (AUDIO.test(tag)) return 'ignore';
    return PHONETIC.test(tag) ? 'pronunciation' : 'text';
  }

  /** Takes the header's word for which variety a tag stands for. */
  declare(tag: string, uid: VarietyUid, label: string | undefined): void {
    const variety = this.options.names.declare({ uid, label });
    if (variety && !this.mapped.has(tag.toLowerCase())) this.varieties.set(tag, variety);
  }

  varietyOf(tag: string, line: number, isHeadword = false): VarietyUid | undefined {
    if (!this.varieties.has(tag)) {
      if (this.varieties.size >= LIMITS.doculects) {
        const message = `There are over ${counted(LIMITS.doculects, 'writing system')}. Check the file.`;
        throw unreadable('too-many-languages', message, line);
      }
      const variety = this.resolve(tag, isHeadword && !this.hasVernacular);
      this.varieties.set(tag, variety);
      if (!variety) {
        const advice = `Give --map ${quoted(`${tag}=LANGUAGE`)}, or ${quoted(`${tag}=ignore`)}.`;
        this.problems.push(problem('unknown-variety', `${this.options.names.explain(tag)} ${advice}`, { line }));
      }
    }
    this.hasVernacular ||= isHeadword;
    return this.varieties.get(tag);
  }

  /** Those met since the last call. */
  takeProblems(): Problem[] {
    return this.problems.splice(0);
  }

  unusedVarieties(): Problem[] {
    const used = new Set(this.varieties.values());
    const advice = 'LIFT names its own languages; to change one, give --map TAG=LANGUAGE.';
    return (this.options.varieties ?? [])
      .filter((uid) => !used.has(uid))
      .map((uid) => warning('varieties-ignored', `${uid} of --varieties was not used. ${advice}`));
  }

  private resolve(tag: string, isVernacular: boolean): VarietyUid | undefined {
    const { names, varieties: given = [] } = this.options;
    const mapped = this.mapped.get(tag.toLowerCase());
    if (mapped && this.kindOf(tag) === 'text') return mapped;
    const uid = UID_IN_TAG.exec(tag)?.[1];
    if (uid) return names.declare({ uid });

    const [subtag = ''] = tag.toLowerCase().split(/[-_]/);
    const isPrivate = PRIVATE_LANGUAGE.test(tag);
    const language = subtag === 'x' ? names.find('qaa') : (names.find(tag) ?? names.find(subtag));
    if (isVernacular && given[0] && (isPrivate || !language)) return given[0];
    if (!language) return undefined;
    // All unlisted languages are `qaa`, and only what follows tells them apart. So it is with dialects and transcriptions.
    if (/(^|-)x-/i.test(tag) || PHONETIC.test(tag)) return names.declare({ languageOf: language, label: tag });
    return given.find((each) => each.slice(0, 3) === language.slice(0, 3)) ?? language;
  }
}
