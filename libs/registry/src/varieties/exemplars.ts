import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { codeOf } from '#core';
import { localeOf } from '../languages/codes.js';
import { mergeExemplars, type CharacterRange, type ExemplarRange } from './characters.js';

const require = createRequire(import.meta.url);

/** The scripts that CLDR keeps in locales of their own, such as `sr-Latn`, are as much the language's as its first. */
const SCRIPT_LOCALE = /^([a-z]{2,3})(?:-[A-Z][a-z]{3})?$/;

interface CldrCharacters {
  main: Record<string, { characters: { exemplarCharacters?: string; auxiliary?: string } } | undefined>;
}

/** CLDR's exemplar characters for a language, in all of its scripts. Most languages have none. */
export function exemplarsOf(languageCode: string): ExemplarRange[] {
  const language = localeOf(languageCode);
  const { availableLocales } = require('cldr-core/availableLocales.json') as { availableLocales: { full: string[] } };
  const locales = availableLocales.full.filter((locale) => SCRIPT_LOCALE.exec(locale)?.[1] === (language ?? ''));
  const seen = new Set<string>();
  const ranges = locales.flatMap((locale) => {
    const { exemplarCharacters = '[]', auxiliary = '[]' } = charactersOf(locale);
    if (seen.has(exemplarCharacters + auxiliary)) return [];
    seen.add(exemplarCharacters + auxiliary);
    return [
      ...parseUnicodeSet(exemplarCharacters).map((range) => ({ ...range, locale, category: 'pri' as const })),
      ...parseUnicodeSet(auxiliary).map((range) => ({ ...range, locale, category: 'aux' as const })),
    ];
  });
  return mergeExemplars(ranges);
}

function charactersOf(locale: string) {
  try {
    const json = readFileSync(require.resolve(`cldr-misc-full/main/${locale}/characters.json`), 'utf8');
    return (JSON.parse(json) as CldrCharacters).main[locale]?.characters ?? {};
  } catch (error) {
    if (codeOf(error) === 'MODULE_NOT_FOUND') return {};
    throw error;
  }
}

/** Reads the flat sets that CLDR uses for exemplars: `[a ă {ch} x-z \u200C]`. A digraph gives each of its letters. */
export function parseUnicodeSet(set: string): CharacterRange[] {
  const ranges: CharacterRange[] = [];
  let extending = false;
  for (const [token, hex] of set.slice(1, -1).matchAll(/\\(u\w{4}|U\w{8})|\\?./gsu)) {
    if (/^[ {}]$/.test(token)) continue;
    const previous = ranges.at(-1);
    const codePoint = hex ? parseInt(hex.slice(1), 16) : (token.codePointAt(token.startsWith('\\') ? 1 : 0) ?? 0);
    if (extending && previous) previous.last = codePoint;
    else if (token !== '-') ranges.push({ first: codePoint, last: codePoint });
    extending = token === '-';
  }
  return ranges;
}
