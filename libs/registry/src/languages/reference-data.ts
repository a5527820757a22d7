import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Puts off building a table until it is first used, since most commands need none of them. */
export function lazy<T>(build: () => T): () => T {
  let built: T | undefined;
  return () => (built ??= build());
}

/** A record of IANA's registry, which defines the parts of a BCP 47 tag. */
interface SubtagRecord {
  Type: 'language' | 'extlang' | 'script' | 'region' | 'variant' | 'grandfathered' | 'redundant';
  Subtag?: string;
  Tag?: string;
  Description: [string, ...string[]];
  Scope?: 'macrolanguage' | 'collection' | 'special' | 'private-use';
  Deprecated?: string;
  'Preferred-Value'?: string;
}

export function subtagRecords(): SubtagRecord[] {
  return require('language-subtag-registry/data/json/registry.json') as SubtagRecord[];
}

type LanguageAliases = Record<string, { _reason: string; _replacement: string }>;

/** The codes that CLDR replaces, such as `ron` by `ro` and `cmn` by `zh`. */
export function languageAliases(): LanguageAliases {
  const { supplemental } = require('cldr-core/supplemental/aliases.json') as {
    supplemental: { metadata: { alias: { languageAlias: LanguageAliases } } };
  };
  return supplemental.metadata.alias.languageAlias;
}

interface Territory {
  _population: string;
  languagePopulation?: Record<string, { _populationPercent: string }>;
}

/** CLDR's estimate for each of the several hundred languages that it counts, by locale. */
export const speakersByLocale = lazy((): ReadonlyMap<string, number> => {
  const { supplemental } = require('cldr-core/supplemental/territoryInfo.json') as {
    supplemental: { territoryInfo: Record<string, Territory> };
  };
  const speakers = new Map<string, number>();
  for (const { _population, languagePopulation = {} } of Object.values(supplemental.territoryInfo)) {
    for (const [tag, { _populationPercent }] of Object.entries(languagePopulation)) {
      const locale = tag.replace(/[-_].*/, '');
      speakers.set(locale, (speakers.get(locale) ?? 0) + (Number(_population) * Number(_populationPercent)) / 100);
    }
  }
  return speakers;
});
