import { iso6392 } from 'iso-639-2/2.js';
import { tidy } from '#core';
import { localeOf, standardCodeOf, standardLanguageCodes } from './codes.js';
import { NameIndex, type Named } from './name-index.js';
import { languageAliases, speakersByLocale, subtagRecords } from './reference-data.js';

/** Standard codes by the names that ISO 639 and CLDR give them in English. */
export const englishNames = new NameIndex(function* (): Iterable<Named> {
  for (const { code, name } of standardLanguageCodes().values()) if (!isPrivateUse(code)) yield [tidy(name), code];
  const english = displayNames('en');
  for (const [locale, code] of cldrLanguages()) {
    const name = english.of(locale);
    if (name) yield [tidy(name), code];
  }
});

/** Standard codes by what their speakers call them. */
export const autonyms = new NameIndex(function* (): Iterable<Named> {
  const languages = cldrLanguages();
  for (const locale of Intl.DisplayNames.supportedLocalesOf([...languages.keys()])) {
    const [name, code] = [displayNames(locale).of(locale), languages.get(locale)];
    if (name && code) yield [tidy(name), code];
  }
});

/** Standard codes by ISO's further names (Castilian), and by its names without their qualifiers (Tonga). */
export const otherNames = new NameIndex(function* (): Iterable<Named> {
  for (const { Type, Subtag = '', Description, Deprecated } of subtagRecords()) {
    const code = Type === 'language' && !Deprecated && standardCodeOf(Subtag);
    if (!code) continue;
    for (const name of Description.map(tidy)) {
      yield [name, code];
      if (name.endsWith(')')) yield [name.replace(/ \(.*/, ''), code];
    }
  }
});

/** Zero for the thousands of languages that CLDR does not count. */
export function speakersOf(code: string): number {
  return speakersByLocale().get(localeOf(code) ?? code) ?? 0;
}

/**
 * Codes by locale, for the languages that CLDR is likely to name: asking about all eight thousand is slow. It answers
 * for a locale that it replaces with another language's name (Filipino for `tl`), so those are left out.
 */
function cldrLanguages(): Map<string, string> {
  const aliases = languageAliases();
  const languages = new Map<string, string>();
  for (const spelling of [...speakersByLocale().keys(), ...iso6392.map(({ iso6392B }) => iso6392B)]) {
    const code = standardCodeOf(spelling);
    const locale = code && localeOf(code);
    if (locale && !(locale in aliases)) languages.set(locale, standardCodeOf(locale) ?? code);
  }
  return languages;
}

function displayNames(locale: string): Intl.DisplayNames {
  return new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' });
}

function isPrivateUse(code: string): boolean {
  return code >= 'qaa' && code <= 'qtz';
}
