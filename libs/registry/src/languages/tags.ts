import { lazy, subtagRecords } from './reference-data.js';

const TAG = /^([a-z]{2,3})(?:-([a-z]{3}))?((?:-[a-z\d]{2,8})*)(?:-[tux](?:-[a-z\d]{1,8})+)?$/;

const registry = lazy(() => {
  const extendedLanguages = new Set<string>();
  const qualifiers = new Set<string>();
  const replacements = new Map<string, string>();
  for (const { Type, Subtag, Tag, 'Preferred-Value': preferred } of subtagRecords()) {
    if (Tag && preferred) replacements.set(Tag.toLowerCase(), preferred.toLowerCase());
    if (Subtag && Type !== 'language') (Type === 'extlang' ? extendedLanguages : qualifiers).add(Subtag.toLowerCase());
  }
  return { extendedLanguages, qualifiers, replacements };
});

/**
 * The language subtag of a BCP 47 tag: `pt` for `pt_BR`, `yue` for `zh-yue`. Its script, region and variants must be
 * registered, or a column named `is_verb` would be Icelandic.
 */
export function languageSubtagOf(text: string): string | undefined {
  const { extendedLanguages, qualifiers, replacements } = registry();
  const tag = text.toLowerCase().replaceAll('_', '-');
  const [, language, extended, rest = ''] = TAG.exec(replacements.get(tag) ?? tag) ?? [];
  if (extended && !extendedLanguages.has(extended)) return undefined;
  const subtags = rest.split('-').slice(1);
  return subtags.every((subtag) => qualifiers.has(subtag)) ? (extended ?? language) : undefined;
}
