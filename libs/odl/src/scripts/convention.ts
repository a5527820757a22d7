import { LRUCache } from 'lru-cache';
import type { Problem } from '#core';
import type { Convention } from '#lexicon';
import { featuresOfTags, readFeatures, writeFeatures, type Features, type Script } from '../language/index.js';
import { FEATURES } from './stored.js';

/** The key of an inflection is its tags, with semicolons between them as in UniMorph. */
export function featuresOfInflection(script: Script, inflection: string): Features | undefined {
  return featuresOfTags(script, inflection.split(';')).features;
}

/** What a script asks of denotations and forms. Millions of them have only hundreds of spellings, so each is read once. */
export function conventionOf(script: () => Script): Convention {
  const readValue = remembering((text) => {
    const { bundle, problems } = readFeatures(script(), text);
    return bundle ? writeFeatures(script(), bundle) : problems;
  });
  const checkInflection = remembering((key): Problem[] => featuresOfInflection(script(), key)?.problems ?? []);
  return { variable: FEATURES, readValue, checkInflection };
}

function remembering<T extends string | object>(read: (text: string) => T): (text: string) => T {
  const known = new LRUCache<string, T>({
    maxSize: 1_000_000,
    sizeCalculation: (_, text) => text.length + 100,
    memoMethod: read,
  });
  return (text) => known.memo(text);
}
