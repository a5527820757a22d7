import { quoted, tidy, type VarietyUid } from '#core';
import { standardCodeOf, standardLanguageCodes, usualMemberOf, type LanguageCode } from './codes.js';
import { autonyms, englishNames, otherNames, speakersOf } from './language-names.js';
import { NameIndex } from './name-index.js';
import { languageSubtagOf } from './tags.js';

const UID = /^[a-z]{3}-\d{3}$/;
const CODE = /^[a-z]{2,3}$/i;
const CAPITALIZED = /^[A-Z][a-z]+$/;
const NAME_AND_CODE = /^(.+?) ?\( ?([a-z]{2,3}(?:[-_][\w-]+)?) ?\)$/i;
/** Anything longer is only looked for among the labels. */
const LONGEST_NAME = 200;

/** Turns what people call a language into a variety: one of the store's, or the default variety of a valid code. */
export class VarietyDirectory {
  private readonly labelsByUid: Map<VarietyUid, string>;
  private readonly addedCodes: Map<string, LanguageCode>;
  private readonly labels = new NameIndex(() => [...this.labelsByUid].map(([uid, label]) => [tidy(label), uid]));
  /** In order of precedence. */
  private readonly languageNames: NameIndex[];

  constructor(known: { uid: VarietyUid; label: string }[], addedCodes: LanguageCode[] = []) {
    this.labelsByUid = new Map(known.map(({ uid, label }) => [uid, label]));
    this.addedCodes = new Map(addedCodes.map((added) => [added.code, added]));
    const addedNames = new NameIndex(() => addedCodes.map(({ name, code }) => [tidy(name), code]));
    this.languageNames = [addedNames, englishNames, autonyms, otherNames];
  }

  /** Never guesses: a name that could mean two varieties finds neither. */
  find(name: string): VarietyUid | undefined {
    if (this.labelsByUid.has(name)) return name;
    const candidates = this.candidates(tidy(name));
    return candidates.length === 1 ? candidates[0] : undefined;
  }

  /** Says why `find` found nothing, with a suggestion where there is one. */
  explain(name: string): string {
    const text = tidy(name);
    if (!text) return 'No language is named. Give a name, a code or a UID, such as Romanian, ron or ron-000.';

    const candidates = this.candidates(text);
    if (candidates.length > 1) {
      const choices = candidates.sort().map((uid) => this.describe(uid));
      return `${quoted(text)} could be ${either(choices)}. Give the UID of the one you mean.`;
    }

    const uid = text.toLowerCase();
    if (UID.test(uid) && this.language(codeIn(uid))) {
      return `${quoted(text)} is not a known variety. Add it with \`lexledger variety add ${uid}\`.`;
    }

    const suggestion = this.suggest(text);
    const advice = suggestion
      ? `Did you mean ${this.describe(suggestion)}?`
      : 'Give its ISO 639 code, or a private-use code from qaa to qtz if it has none.';
    return `${quoted(text)} is not a known language. ${advice}`;
  }

  private candidates(text: string): VarietyUid[] {
    if (text.length > LONGEST_NAME) return this.labels.exactly(text);
    const lowerCase = text.toLowerCase();
    if (UID.test(lowerCase)) {
      const isDefault = lowerCase.endsWith('-000') && this.language(codeIn(lowerCase));
      return isDefault || this.labelsByUid.has(lowerCase) ? [lowerCase] : [];
    }

    const coded = CODE.test(text) && this.byCode(lowerCase);
    if (coded) return CAPITALIZED.test(text) ? distinct([coded, ...this.namesakes(text, coded)]) : [coded];

    // Names come before tags, since Aka-Bo is a language and not Akan as spoken in Bolivia.
    for (const named of this.byName(text)) if (named.length > 0) return named;
    const tagged = this.byTag(text);
    return tagged ? [tagged] : this.byNameAndCode(text);
  }

  private byCode(spelling: string): VarietyUid | undefined {
    const code = this.addedCodes.has(spelling) ? spelling : standardCodeOf(spelling);
    if (!code) return undefined;
    return spelling.length === 3 ? `${code}-000` : this.usualVariety(code);
  }

  private byTag(text: string): VarietyUid | undefined {
    const subtag = languageSubtagOf(text);
    return subtag && this.byCode(subtag);
  }

  /** Each way to read a name, best first. Diacritics count before they are ignored: Bari and Barí are two languages. */
  private *byName(text: string): Iterable<VarietyUid[]> {
    for (const match of ['exactly', 'ignoringDiacritics'] as const) {
      yield preferringDefault(this.labels[match](text));
      for (const names of this.languageNames) yield distinct(names[match](text).map((code) => this.usualVariety(code)));
    }
  }

  /** The two parts must agree, or `Romanian (old)` would be Mochi, whose code is `old`. */
  private byNameAndCode(text: string): VarietyUid[] {
    const [, name, code] = NAME_AND_CODE.exec(text) ?? [];
    if (!name || !code) return [];
    const named = [
      ...this.labels.ignoringDiacritics(name).map(codeIn),
      ...this.languageNames.flatMap((names) => names.ignoringDiacritics(name)),
    ];
    const usual = (language: string) => usualMemberOf(language) ?? language;
    return this.candidates(code.toLowerCase()).filter((uid) => named.map(usual).includes(usual(codeIn(uid))));
  }

  /**
   * `ga` and `GA` are codes, but `Ga` may be Irish or the language of Accra. Hundreds of codes spell the name of some
   * small language (`En`, `Ron`), so a namesake counts only if the store has it or CLDR counts its speakers.
   */
  private namesakes(name: string, coded: VarietyUid): VarietyUid[] {
    const languages = this.languageNames.flatMap((names) => names.exactly(name));
    const notable = languages.filter((code) => this.labelsByUid.has(`${code}-000`) || speakersOf(code) > 0);
    const varieties = [...this.labels.exactly(name), ...notable.map((code) => `${code}-000`)];
    return varieties.filter((uid) => codeIn(uid) !== codeIn(coded));
  }

  /** A macrolanguage stands for its usual member, except in a store that has only the macrolanguage. */
  private usualVariety(code: string): VarietyUid {
    const [own, usual] = [`${code}-000`, `${usualMemberOf(code) ?? code}-000`];
    return this.labelsByUid.has(own) && !this.labelsByUid.has(usual) ? own : usual;
  }

  /** The variety that a name which `find` does not know may be a misspelling of. */
  suggest(text: string): VarietyUid | undefined {
    if (text.length > LONGEST_NAME) return undefined;
    if (UID.test(text.toLowerCase())) return this.byCode(codeIn(text.toLowerCase()));
    const name = text.replace(/ ?\(.*/, '');
    const near = [
      ...this.labels.near(name).map(({ owner, slips }) => ({ uid: owner, slips })),
      ...this.languageNames
        .flatMap((names) => names.near(name))
        .map(({ owner, slips }) => ({ uid: this.usualVariety(owner), slips })),
    ];
    // Being in the store is worth a slip and a half; having a hundred million speakers, a little over one.
    const cost = ({ uid, slips }: (typeof near)[number]) =>
      slips - (this.labelsByUid.has(uid) ? 1.5 : 0) - Math.log10(1 + speakersOf(codeIn(uid))) / 7;
    return near.sort((a, b) => cost(a) - cost(b))[0]?.uid;
  }

  private describe(uid: VarietyUid): string {
    const name = this.labelsByUid.get(uid) ?? this.language(codeIn(uid))?.name;
    return name ? `${name} (${uid})` : uid;
  }

  private language(code: string): LanguageCode | undefined {
    return this.addedCodes.get(code) ?? standardLanguageCodes().get(code);
  }
}

function codeIn(uid: VarietyUid): string {
  return uid.slice(0, 3);
}

function distinct(uids: VarietyUid[]): VarietyUid[] {
  return [...new Set(uids)];
}

function either(choices: string[]): string {
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(choices);
}

/** Several varieties of one language may bear its name. The name then means the default one. */
function preferringDefault(uids: VarietyUid[]): VarietyUid[] {
  return uids.filter((uid) => uid.endsWith('-000') || !uids.includes(`${codeIn(uid)}-000`));
}
