import { problem, type Problem } from '#core';
import { complete, type Features } from './features.js';
import type { Bundle, Script, TagMapping } from './script.js';

export interface Tagged {
  /** Missing unless one of the mappings that apply names a class. */
  features?: Features;
  /** The tags of which the script says nothing. */
  unmapped: string[];
}

/** Neither case counts, nor the order of alternatives such as `NOM/ACC`. */
export function spelledTag(tag: string): string {
  return tag.trim().normalize('NFC').toUpperCase().split('/').sort().join('/');
}

/** The features of a form with these tags, such as UniMorph's. */
export function featuresOfTags(script: Script, tags: string[]): Tagged {
  const own = new Map(tags.filter((tag) => tag.trim()).map((tag) => [spelledTag(tag), tag.trim()]));
  const applying = script.tags.filter((mapping) => mapping.tags.every((tag) => own.has(tag)));
  const unmapped = [...own].flatMap(([tag, written]) =>
    applying.some((one) => one.tags.includes(tag)) ? [] : written,
  );
  const className = prevailing(applying.filter((mapping) => mapping.class !== undefined)).at(-1)?.class;
  if (className === undefined) return { unmapped };

  const values: Bundle = {};
  const problems: Problem[] = [];
  for (const attribute of new Set(applying.flatMap((mapping) => Object.keys(mapping.values)))) {
    const said = prevailing(applying.filter((mapping) => attribute in mapping.values));
    const [value, other] = new Set(said.map((mapping) => mapping.values[attribute]));
    if (value !== undefined) values[attribute] = value;
    if (value === undefined || other === undefined) continue;
    const together = [...new Set(said.flatMap((mapping) => mapping.tags))].map((tag) => `"${own.get(tag) ?? tag}"`);
    const message = `${attribute} is both ${value} and ${other}. Say which counts with: tag ${together.join(' ')} { … }`;
    problems.push(problem('odl-contradiction', message));
  }
  return { features: problems.length > 0 ? { problems } : complete(script, values, className), unmapped };
}

/** A mapping gives way to one that has all its tags and more, and to a later one with the same tags. */
function prevailing(mappings: TagMapping[]): TagMapping[] {
  const within = (some: TagMapping, all: TagMapping) => some.tags.every((tag) => all.tags.includes(tag));
  return mappings.filter(
    (one, index) => !mappings.some((other, at) => within(one, other) && (at > index || !within(other, one))),
  );
}
