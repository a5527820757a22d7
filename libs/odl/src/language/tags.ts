import { complete, type Features } from './features.js';
import type { Script } from './script.js';

export interface Tagged {
  /** Missing unless one of the mappings that apply names a class. */
  features?: Features;
  /** The tags of which the script says nothing. */
  unmapped: string[];
}

/** The features of a form with these tags, such as UniMorph's. Where mappings differ, the later one counts. */
export function featuresOfTags(script: Script, tags: string[]): Tagged {
  const own = new Set(tags.map((tag) => tag.trim().toUpperCase()).filter(Boolean));
  const applying = script.tags.filter((mapping) => mapping.tags.every((tag) => own.has(tag)));
  const className = applying.findLast((mapping) => mapping.class !== undefined)?.class;
  const values = Object.fromEntries(applying.flatMap((mapping) => Object.entries(mapping.values)));
  return {
    features: className === undefined ? undefined : complete(script, values, className),
    unmapped: [...own].filter((tag) => !applying.some((mapping) => mapping.tags.includes(tag))),
  };
}
