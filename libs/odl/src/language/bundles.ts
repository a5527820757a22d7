import { groupBy, Refusal } from '#core';
import { UNDEFINED, type Bundle, type Label, type OdlClass, type Rule, type Script } from './script.js';

const MAX_STATES = 2000;

/** The attributes, each just after those that decide whether it applies. Nothing if the rules go in a circle. */
export function ruleOrder(rules: Rule[], attributes: string[]): string[] | undefined {
  const [order, begun] = [new Set<string>(), new Set<string>()];
  const place = (attribute: string): boolean => {
    if (begun.has(attribute)) return order.has(attribute);
    begun.add(attribute);
    const sound = rules.every((rule) => !rule.removes.includes(attribute) || place(rule.attribute));
    order.add(attribute);
    return sound;
  };
  return attributes.every(place) ? [...order] : undefined;
}

/** Each label and each word asks again. A script is never changed once it is read. */
const ordered = new WeakMap<OdlClass['allows'], { rules: Rule[]; choices: OdlClass['allows'] }>();

/** What a class allows, in an order in which it can be chosen. */
export function choicesOf({ rules }: Script, { allows }: OdlClass): OdlClass['allows'] {
  const known = ordered.get(allows);
  if (known?.rules === rules) return known.choices;
  const attributes = allows.map(({ attribute }) => attribute);
  const removedFirst = [...rules.flatMap(({ removes }) => removes), ...attributes];
  const choices = (ruleOrder(rules, removedFirst) ?? attributes).flatMap(
    (name) => allows[attributes.indexOf(name)] ?? [],
  );
  ordered.set(allows, { rules, choices });
  return choices;
}

/** The rule by which an attribute does not apply to a word with these values. */
export function ruleAgainst({ rules }: Script, values: Bundle, attribute: string): Rule | undefined {
  return rules.find((rule) => values[rule.attribute] === rule.value && rule.removes.includes(attribute));
}

export function isOfClass(script: Script, { allows }: OdlClass, bundle: Bundle): boolean {
  const fits = ({ attribute, values }: OdlClass['allows'][number]) =>
    ruleAgainst(script, bundle, attribute) ? !(attribute in bundle) : values.includes(bundle[attribute] ?? UNDEFINED);
  return allows.every(fits) && Object.keys(bundle).every((name) => allows.some(({ attribute }) => attribute === name));
}

/** Every bundle of a class, one at a time: there may be more than anyone will read. */
export function bundlesOf(script: Script, odlClass: OdlClass): Generator<Bundle> {
  const choices = choicesOf(script, odlClass);
  function* from(index: number, bundle: Bundle): Generator<Bundle> {
    const choice = choices[index];
    if (!choice) {
      yield bundle;
      return;
    }
    for (const value of ruleAgainst(script, bundle, choice.attribute) ? [UNDEFINED] : choice.values) {
      yield* from(index + 1, value === UNDEFINED ? bundle : { ...bundle, [choice.attribute]: value });
    }
  }
  return from(0, {});
}

/**
 * How many bundles of a class have these values; exact up to 2^53. It lists none: all that matters of the choices so
 * far is which of the attributes still to come they have removed.
 */
export function countBundles(script: Script, odlClass: OdlClass, fixed: Bundle = {}): number {
  let states = new Map([['', { removed: [] as string[], count: 1 }]]);
  const choices = choicesOf(script, odlClass);
  const own = new Set(choices.map(({ attribute }) => attribute));
  const deciding = groupBy(script.rules, ({ attribute }) => attribute);
  for (const { attribute, values } of choices) {
    const next: typeof states = new Map();
    const rules = deciding.get(attribute) ?? [];
    for (const { removed, count } of states.values()) {
      for (const value of removed.includes(attribute) ? [UNDEFINED] : values) {
        if (value !== (fixed[attribute] ?? value)) continue;
        const more = rules.flatMap((rule) => (rule.value === value ? rule.removes : []));
        const left = [...new Set([...removed, ...more])].filter((name) => name !== attribute && own.has(name)).sort();
        next.set(left.join(), { removed: left, count: count + (next.get(left.join())?.count ?? 0) });
      }
    }
    if (next.size > MAX_STATES) {
      throw new Refusal('too-large', 'odl-too-large', `Too many rules bear on one another in ${odlClass.name}.`);
    }
    states = next;
  }
  return [...states.values()].reduce((sum, { count }) => sum + count, 0);
}

export function classNamed({ classes }: Script, name: string): OdlClass {
  const found = classes.find((each) => each.name === name);
  if (!found) throw new Error(`The script has no class ${name}`);
  return found;
}

/** How many bundles a label matches as a pattern. */
export function countLabelled(script: Script, label: Label): number {
  return countBundles(script, classNamed(script, label.class), label.values);
}

/** Of the labels that match a bundle, the one that matches the fewest others; then the first. */
export function labelOf(script: Script, bundle: Bundle): Label | undefined {
  const matching = script.labels.filter(
    (label) =>
      Object.entries(label.values).every(([attribute, value]) => (bundle[attribute] ?? UNDEFINED) === value) &&
      isOfClass(script, classNamed(script, label.class), bundle),
  );
  return matching.sort((a, b) => countLabelled(script, a) - countLabelled(script, b))[0];
}
