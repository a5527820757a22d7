import { iso6392 } from 'iso-639-2/2.js';
import { iso6393 } from 'iso-639-3/iso6393.js';
import { groupBy } from '#core';
import { languageAliases, lazy, subtagRecords } from './reference-data.js';

/** PanLex's types: individual language, macrolanguage, ISO 639-2 collection, ISO 639-5 family, other. */
export type LanguageCodeType = 'i' | 'm' | 'c' | 'f' | 'o';

export interface LanguageCode {
  code: string;
  type: LanguageCodeType;
  name: string;
}

const TYPE_OF_SCOPE = {
  individual: 'i',
  macrolanguage: 'm',
  collection: 'f',
  special: 'o',
  'private-use': 'o',
} as const;

/** Every three-letter code of ISO 639, apart from the bibliographic doubles of 639-2. */
export const standardLanguageCodes = lazy((): ReadonlyMap<string, LanguageCode> => {
  const codes = new Map<string, LanguageCode>();
  const add = (code: string, type: LanguageCodeType, name: string) => {
    if (code.length === 3 && !codes.has(code)) codes.set(code, { code, type, name });
  };
  for (const { iso6393: code, scope, name } of iso6393) add(code, TYPE_OF_SCOPE[scope], name);
  for (const { iso6392B, iso6392T = iso6392B, name } of iso6392) add(iso6392T, 'c', name);
  // Besides ISO 639-5, IANA has the languages that ISO 639-3 has gained since its package was published.
  for (const { Type, Subtag = '', Scope, Description, Deprecated } of subtagRecords()) {
    if (Type === 'language' && !Deprecated) add(Subtag, TYPE_OF_SCOPE[Scope ?? 'individual'], Description[0]);
  }
  for (const second of 'abcdefghijklmnopqrst') {
    for (const third of 'abcdefghijklmnopqrstuvwxyz') add(`q${second}${third}`, 'o', 'Private use');
  }
  return codes;
});

const twoLetterCodes = lazy(() => {
  const codes = new Map<string, string>();
  for (const { iso6392B, iso6392T = iso6392B, iso6391 } of iso6392) if (iso6391) codes.set(iso6392T, iso6391);
  for (const { iso6393: code, iso6391 } of iso6393) if (iso6391) codes.set(code, iso6391);
  return codes;
});

const otherSpellings = lazy(() => {
  const codes = new Map<string, string>();
  for (const [code, twoLetters] of twoLetterCodes()) codes.set(twoLetters, code);
  for (const { iso6392B, iso6392T } of iso6392) if (iso6392T) codes.set(iso6392B, iso6392T);
  for (const { Type, Subtag, 'Preferred-Value': preferred } of subtagRecords()) {
    if (Type !== 'language' || !Subtag || !preferred || codes.has(Subtag)) continue;
    codes.set(Subtag, codes.get(preferred) ?? preferred);
  }
  return codes;
});

/** The standard code for a code of any part of ISO 639, current or withdrawn: `ron` for `ro`, `rum` and `mo`. */
export function standardCodeOf(spelling: string): string | undefined {
  return standardLanguageCodes().has(spelling) ? spelling : otherSpellings().get(spelling);
}

const usualMembers = lazy(() => {
  const pairs = Object.entries(languageAliases()).flatMap(([alias, { _reason, _replacement }]) => {
    if (_reason !== 'macrolanguage') return [];
    const [member, macrolanguage] = [standardCodeOf(alias), standardCodeOf(_replacement)];
    if (!member || !macrolanguage || standardLanguageCodes().get(macrolanguage)?.type !== 'm') return [];
    return [{ member, macrolanguage }];
  });
  // CLDR keeps `no` apart from `nb`, although it writes both in Bokmål.
  const members = new Map([['nor', 'nob']]);
  for (const [macrolanguage, [{ member }, rival]] of groupBy(pairs, (pair) => pair.macrolanguage)) {
    // Akan stands for Twi and Fanti alike.
    if (!rival) members.set(macrolanguage, member);
  }
  return members;
});

/** The language that people mean by a macrolanguage, and under which PanLex files its words: `cmn` for `zho`. */
export function usualMemberOf(macrolanguage: string): string | undefined {
  return usualMembers().get(macrolanguage);
}

const macrolanguages = lazy(
  () => new Map([...usualMembers()].map(([macrolanguage, member]) => [member, macrolanguage])),
);

/** The language subtag by which CLDR and BCP 47 know a standard code: `ro` for `ron`, `zh` for `cmn`. */
export function localeOf(code: string): string | undefined {
  if (!standardLanguageCodes().has(code)) return undefined;
  const language = macrolanguages().get(code) ?? code;
  return twoLetterCodes().get(code) ?? twoLetterCodes().get(language) ?? language;
}
