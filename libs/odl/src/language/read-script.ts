import { counted, isError, placeAt, problem, Refusal, type Problem } from '#core';
import { Attributes } from './attributes.js';
import { countBundles, ruleOrder } from './bundles.js';
import { fillIn } from './features.js';
import { resolveClasses } from './inheritance.js';
import { Diagnosis, MAX_PROBLEMS } from './names.js';
import { UNDEFINED, type Label, type Rule, type Script, type TagMapping } from './script.js';
import { parseDeclarations, type Declarations } from './syntax.js';
import { spelledTag } from './tags.js';

export const SCRIPT_LIMITS = {
  characters: 200_000,
  attributes: 200,
  values: 5000,
  classes: 500,
  labels: 2000,
  rules: 200,
  tags: 2000,
};

export interface Reading {
  /** Missing if there is an error. */
  script?: Script;
  problems: Problem[];
}

/** In strict mode an abbreviated value and an undeclared enumeration are errors. */
export function readScript(text: string, { strict = false } = {}): Reading {
  if (text.length > SCRIPT_LIMITS.characters) return tooLarge(SCRIPT_LIMITS.characters, 'character');
  const { declarations, problems: faults } = parseDeclarations(text.normalize('NFC'));
  if (faults.length > 0) return { problems: faults.slice(0, MAX_PROBLEMS) };
  const { enums, classes, labels, rules, tags } = declarations;
  const assigned = new Set(classes.flatMap(({ body }) => body.map(({ attribute }) => attribute.text.toLowerCase())));
  if (Math.max(enums.length, assigned.size) > SCRIPT_LIMITS.attributes)
    return tooLarge(SCRIPT_LIMITS.attributes, 'attribute');
  const used = new Set(classes.flatMap(({ body }) => body.flatMap(({ values }) => values.map((value) => value.text))));
  if (Math.max(enums.flatMap(({ values }) => values).length, used.size) > SCRIPT_LIMITS.values)
    return tooLarge(SCRIPT_LIMITS.values, 'value');
  if (classes.length > SCRIPT_LIMITS.classes) return tooLarge(SCRIPT_LIMITS.classes, 'class', 'classes');
  if (labels.length > SCRIPT_LIMITS.labels) return tooLarge(SCRIPT_LIMITS.labels, 'label');
  if (rules.length > SCRIPT_LIMITS.rules) return tooLarge(SCRIPT_LIMITS.rules, 'rule');
  if (tags.length > SCRIPT_LIMITS.tags) return tooLarge(SCRIPT_LIMITS.tags, 'tag');

  const diagnosis = new Diagnosis(strict);
  const script = resolve(declarations, diagnosis);
  const problems = diagnosis.problems.toSorted(
    (a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
  const errors = problems.filter(isError);
  const shown = problems.length > MAX_PROBLEMS && errors.length > 0 ? errors : problems;
  return { script: errors.length > 0 ? undefined : script, problems: shown.slice(0, MAX_PROBLEMS) };
}

function tooLarge(limit: number, noun: string, plural?: string): Reading {
  return { problems: [problem('odl-too-large', `A script may have ${counted(limit, noun, plural)}.`)] };
}

function resolve(declarations: Declarations, diagnosis: Diagnosis): Script {
  const attributes = new Attributes(declarations, diagnosis);
  const classes = resolveClasses(declarations.classes, attributes, diagnosis);
  const classNames = classes.map(({ name }) => name);
  const rules = resolveRules(declarations.rules, attributes, diagnosis);
  const grammar: Script = { attributes: attributes.all, classes, rules, labels: [], tags: [] };

  const labels = diagnosis
    .distinct(declarations.labels, ({ name }) => name, 'label')
    .flatMap(({ name, on, body }): Label[] => {
      const [className, values] = [diagnosis.require(on, 'class', classNames), attributes.fixed(body)];
      const own = classes.find((each) => each.name === className);
      if (!own) return [];
      for (const { code, message } of fillIn(grammar, own, values).problems) diagnosis.error(code, message, name);
      return [{ name: name.text, class: own.name, values }];
    });
  const tags = declarations.tags.map(({ start: { line, column }, tags: names, on, body }): TagMapping => {
    const className = on && diagnosis.require(on, 'class', classNames);
    return {
      tags: names.map((tag) => spelledTag(tag)),
      class: className,
      values: attributes.fixed(body),
      line,
      column,
    };
  });

  try {
    for (const each of classes) countBundles(grammar, each);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    diagnosis.problems.push(problem(error.code, error.message, rules[0] && placeAt(rules[0])));
  }
  return { ...grammar, labels, tags };
}

function resolveRules(written: Declarations['rules'], attributes: Attributes, diagnosis: Diagnosis): Rule[] {
  const rules: Rule[] = [];
  for (const { start, ...tokens } of written) {
    const attribute = attributes.named(tokens.attribute);
    const value = attribute && attributes.valueOf(attribute, tokens.value);
    const removes = tokens.removes.flatMap((token) => attributes.named(token)?.name ?? []);
    if (!attribute || value === undefined) continue;
    const text = `if (${attribute.name} == ${value}) { ${removes.map((name) => `!${name}`).join(' ')} }`;
    const rule = { text, attribute: attribute.name, value, removes, line: start.line, column: start.column };
    if (value === UNDEFINED) {
      diagnosis.error('odl-unknown-value', `A rule tests a declared value, and ${UNDEFINED} is none.`, tokens.value);
    } else if (ruleOrder([...rules, rule], removes)) rules.push(rule);
    else
      diagnosis.error(
        'odl-cycle',
        `With this rule, ${attribute.name} decides whether it applies itself. Remove a rule.`,
        start,
      );
  }
  return rules;
}
