import { problem, quoted, tidy, type Problem } from '#core';
import { choicesOf, classNamed, isOfClass, ruleAgainst } from './bundles.js';
import { findName, notAmong } from './names.js';
import { UNDEFINED, type Bundle, type OdlClass, type Script } from './script.js';

/** A word's features, or what is wrong with them. */
export type Features = { bundle: Bundle; problems?: undefined } | { bundle?: undefined; problems: Problem[] };

/** Gives what is left open its default. A default never removes an attribute that was given, if another value would not. */
export function fillIn(script: Script, odlClass: OdlClass, given: Bundle): { bundle: Bundle; problems: Problem[] } {
  const bundle: Bundle = {};
  const problems: Problem[] = [];
  const stated = Object.keys(given).filter((attribute) => given[attribute] !== UNDEFINED);
  for (const { attribute, values } of choicesOf(script, odlClass)) {
    const rule = ruleAgainst(script, bundle, attribute);
    if (rule && stated.includes(attribute)) {
      const broken = `${attribute} = ${given[attribute] ?? ''} breaks the rule "${rule.text}" on line ${rule.line} of the script`;
      problems.push(problem('odl-rule-broken', `${broken}. Leave ${attribute} out.`));
    }
    if (rule) continue;
    const isHarmless = (value: string) => !stated.some((other) => ruleAgainst(script, { [attribute]: value }, other));
    const value = given[attribute] ?? values.find(isHarmless) ?? values[0] ?? UNDEFINED;
    if (value !== UNDEFINED) bundle[attribute] = value;
    if (values.includes(value)) continue;
    const message = `${odlClass.name} does not allow ${attribute} = ${value}. Choose from ${values.join(', ')}.`;
    problems.push(problem('odl-value-not-allowed', message));
  }
  for (const name of stated.filter((each) => !odlClass.allows.some(({ attribute }) => attribute === each))) {
    problems.push(problem('odl-attribute-not-allowed', `${odlClass.name} has no ${name}. Leave it out.`));
  }
  return { bundle, problems };
}

/**
 * Reads `NNSM`, `Noun Number=plural` or `Category=noun, Number=plural`: a label or a class if one likes, and then values.
 * It checks them, and fills in the defaults.
 */
export function readFeatures(script: Script, text: string): Features {
  const words =
    tidy(text)
      .replace(/ ?= ?/g, '=')
      .match(/[^\s,;]+/g) ?? [];
  if (words.length === 0) return refused('odl-syntax', 'The features are empty. Give a label, a class or values.');
  const head = words[0]?.includes('=') ? undefined : words.shift();
  const template = head === undefined ? undefined : templateNamed(script, head);
  if (head !== undefined && !template) {
    const known = [...script.labels, ...script.classes].map(({ name }) => name);
    return refused('odl-unknown-label', notAmong(head, 'a label or a class', known));
  }
  const given = { ...template?.values };
  for (const word of words) {
    const pair = readPair(script, word);
    if ('code' in pair) return { problems: [pair] };
    const { attribute, value } = pair;
    const earlier = given[attribute] ?? value;
    if (earlier !== value) return refused('odl-contradiction', `${attribute} is both ${earlier} and ${value}.`);
    given[attribute] = value;
  }
  return complete(script, given, template?.class);
}

/** The one spelling of a bundle. An attribute that would else get a default is said to be undefined, so it reads back. */
export function writeFeatures(script: Script, bundle: Bundle): string {
  const own = script.classes.find((each) => isOfClass(script, each, bundle));
  if (!own) throw new Error(`No class allows ${JSON.stringify(bundle)}`);
  const applying = own.allows.filter(({ attribute }) => !ruleAgainst(script, bundle, attribute));
  return applying.map(({ attribute }) => `${attribute}=${bundle[attribute] ?? UNDEFINED}`).join(' ') || own.name;
}

/** Without a class, the values must tell it: the one that they fill, else the most general that they fit. */
export function complete(script: Script, given: Bundle, className?: string): Features {
  const classes = className === undefined ? script.classes : [classNamed(script, className)];
  const tried = classes.map((odlClass) => ({ odlClass, ...fillIn(script, odlClass, given) }));
  const fitting = tried.filter(({ problems }) => problems.length === 0);
  if (fitting.length === 0) {
    const misfit = ({ problems }: { problems: Problem[] }) =>
      problems.reduce((sum, { code }) => sum + (code === 'odl-rule-broken' ? 1 : 2), 0);
    const [nearest] = tried.sort((a, b) => misfit(a) - misfit(b));
    return nearest ? { problems: nearest.problems } : refused('odl-unknown-class', 'The script has no classes.');
  }
  const filled = fitting.filter(({ bundle }) => Object.keys(bundle).every((attribute) => attribute in given));
  const names = fitting.map(({ odlClass }) => odlClass.name);
  const general = fitting.filter(({ odlClass }) => !odlClass.parents.some((parent) => names.includes(parent)));
  const [first, ...others] = filled.length > 0 ? filled : general;
  if (first && others.every(({ bundle }) => isSame(bundle, first.bundle))) return { bundle: first.bundle };
  const choice = general.map(({ odlClass }) => odlClass.name).join(', ');
  return refused('odl-class-unclear', `These values fit more than one class. Put one of these first: ${choice}.`);
}

export function templateNamed(script: Script, text: string): { class: string; values: Bundle } | undefined {
  const templates = [...script.labels, ...script.classes.map(({ name }) => ({ name, class: name, values: {} }))];
  const name = findName(text, [...new Set(templates.map((each) => each.name))]);
  return templates.find((each) => each.name === name);
}

export function findPair(script: Script, name: string, text: string): { attribute: string; value: string } | Problem {
  const names = script.attributes.map((each) => each.name);
  const found = script.attributes[names.indexOf(findName(name, names) ?? '')];
  if (!found) return problem('odl-unknown-attribute', notAmong(name, 'an attribute', names));
  const value = findName(text, [...found.values, UNDEFINED]);
  if (value === undefined)
    return problem('odl-unknown-value', notAmong(text, `a value of ${found.name}`, found.values));
  return { attribute: found.name, value };
}

function readPair(script: Script, word: string): ReturnType<typeof findPair> {
  const [, name, value] = /^([^=]+)=([^=]+)$/.exec(word) ?? [];
  if (name !== undefined && value !== undefined) return findPair(script, name, value);
  return problem('odl-syntax', `Expected Attribute=value, but found ${quoted(word)}.`);
}

function isSame(one: Bundle, other: Bundle): boolean {
  return [...Object.keys(one), ...Object.keys(other)].every((attribute) => one[attribute] === other[attribute]);
}

function refused(code: string, message: string): Features {
  return { problems: [problem(code, message)] };
}
