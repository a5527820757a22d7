import { createRequire } from 'node:module';
import { groupBy, quoted, Refusal } from '#core';
import { localeOf } from '../languages/codes.js';
import { mergeExemplars, parseCharacterSet, type ExemplarRange } from './characters.js';

const require = createRequire(import.meta.url);

/** The scripts that CLDR keeps in locales of their own, such as `sr-Latn`, are as much the language's as its first. */
const SCRIPT_LOCALE = /^([a-z]{2,3})(?:-[A-Z][a-z]{3})?$/;

interface CldrCharacters {
  main: Record<string, { characters: { exemplarCharacters?: string; auxiliary?: string } } | undefined>;
}

/** CLDR's exemplar characters for a language, in all of its scripts. Most languages have none. */
export function exemplarsOfLanguage(code: string): ExemplarRange[] {
  const language = localeOf(code) ?? '';
  const locales = cldrLocales().filter((locale) => SCRIPT_LOCALE.exec(locale)?.[1] === language);
  const distinct = groupBy(locales, (locale) => JSON.stringify(charactersOf(locale)));
  return mergeExemplars([...distinct.values()].flatMap(([locale]) => exemplarsOfLocale(locale)));
}

export function exemplarsOfLocale(name: string): ExemplarRange[] {
  const locale = cldrLocales().find((known) => known.toLowerCase() === name.toLowerCase().replaceAll('_', '-'));
  if (!locale)
    throw new Refusal('invalid', 'unknown-locale', `CLDR has no locale ${quoted(name)}. Try one like sr-Latn.`);
  const [primary, auxiliary] = charactersOf(locale);
  return mergeExemplars([
    ...parseCharacterSet(primary).map((range) => ({ ...range, locale, category: 'pri' as const })),
    ...parseCharacterSet(auxiliary).map((range) => ({ ...range, locale, category: 'aux' as const })),
  ]);
}

function cldrLocales(): string[] {
  return (require('cldr-core/availableLocales.json') as { availableLocales: { full: string[] } }).availableLocales.full;
}

function charactersOf(locale: string): [primary: string, auxiliary: string] {
  const { main } = require(`cldr-misc-full/main/${locale}/characters.json`) as CldrCharacters;
  const { exemplarCharacters = '', auxiliary = '' } = main[locale]?.characters ?? {};
  return [exemplarCharacters, auxiliary];
}
