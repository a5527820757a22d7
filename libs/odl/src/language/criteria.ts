import { Tokens } from '#core';
import { classNamed } from './bundles.js';
import { findPair, templateNamed } from './features.js';
import { notAmong } from './names.js';
import { UNDEFINED, type Bundle, type Script } from './script.js';
import { NAME } from './syntax.js';

const MAX_DEPTH = 50;
const PATTERNS = { skip: /\s+/, name: NAME, sign: /==|!=|[()=|]/ };

/** An attribute has one of these values. */
export interface Test {
  attribute: string;
  values: string[];
}

export type Criteria = Test | { not: Criteria } | { all: Criteria[] } | { any: Criteria[] };

/** Reads `Category = noun and (Number = dual | plural or not NNSM)`. A name alone is a label or a class. */
export function readCriteria(script: Script, text: string): Criteria {
  const source: Tokens<'name' | 'sign'> = new Tokens<'name' | 'sign'>(text, PATTERNS, 'invalid-criteria');

  function joined(word: string, part: () => Criteria): Criteria[] {
    const parts = [part()];
    while (source.accept(word)) parts.push(part());
    return parts;
  }

  function disjunction(depth: number): Criteria {
    return { any: joined('or', () => ({ all: joined('and', () => operand(depth)) })) };
  }

  function operand(depth: number): Criteria {
    if (depth > MAX_DEPTH) source.refuse(`Criteria may be nested ${MAX_DEPTH} deep.`, source.peek());
    if (source.accept('not')) return { not: operand(depth + 1) };
    if (source.accept('(')) {
      const inner = disjunction(depth + 1);
      source.expect(')');
      return inner;
    }
    const name = source.take('name', 'an attribute, a label or a class');
    const relation = source.accept('=', '==', '!=');
    if (!relation) {
      const template = templateNamed(script, name.text);
      const known = [...script.labels, ...script.classes].map((each) => each.name);
      return template
        ? pattern(script, template)
        : source.refuse(notAmong(name.text, 'a label or a class', known), name);
    }
    const any = joined('|', () => {
      const token = source.take('name', 'a value');
      const pair = findPair(script, name.text, token.text);
      if ('code' in pair) source.refuse(pair.message, pair.code === 'odl-unknown-value' ? token : name);
      return { attribute: pair.attribute, values: [pair.value] };
    });
    return relation.text === '!=' ? { not: { any } } : { any };
  }

  const criteria = disjunction(0);
  if (!source.done) source.unexpected('"and", "or" or the end');
  return criteria;
}

/** A legal bundle is of a class if each attribute has a value that the class allows, or a rule has removed it. */
function pattern(script: Script, template: { class: string; values: Bundle }): Criteria {
  const { allows } = classNamed(script, template.class);
  const all = script.attributes.map(({ name: attribute }): Criteria => {
    const fixed = template.values[attribute];
    const values = fixed === undefined ? allows.find((each) => each.attribute === attribute)?.values : [fixed];
    if (fixed !== undefined || !values) return { attribute, values: values ?? [UNDEFINED] };
    const rules = script.rules.filter(({ removes }) => removes.includes(attribute));
    return {
      any: [{ attribute, values }, ...rules.map((rule) => ({ attribute: rule.attribute, values: [rule.value] }))],
    };
  });
  return { all };
}
