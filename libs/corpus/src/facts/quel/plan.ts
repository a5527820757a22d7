import { didYouMean, problem, quoted, Refusal } from '#core';
import type { Attribute, Relation, Schema } from '../schema/schema.js';
import { calendarOf } from '../values.js';
import type { Condition, Name, Operand, Question, Reference } from './syntax.js';

const MAX_RANGES = 4;

export interface Column {
  range: number;
  attribute: Attribute;
  isSubject: boolean;
}

export type Term = Column | { literal: string };

/** A question whose names have been looked up. */
export interface Plan {
  relations: Relation[];
  targets: (Column & { label: string })[];
  /** All of these must hold. */
  conditions: Condition<Term>[];
}

export function planQuestion({ ranges, targets, where }: Question, schema: Schema): Plan {
  const variables = ranges.map(({ variable }) => variable.text);
  const relations = ranges.map(({ variable, relation }, index) => {
    if (index >= MAX_RANGES) refuse('too-many-ranges', `A question may have ${MAX_RANGES} ranges.`, variable);
    if (variables.indexOf(variable.text) < index) {
      refuse('quel-syntax', `The range ${variable.text} is declared twice. Give this one another name.`, variable);
    }
    return findRelation(schema, relation);
  });

  const columnsOf = ({ variable, attribute }: Reference, allowsAll = false): Column[] => {
    const range = variables.indexOf(variable.text);
    const { name, attributes } = relations[range] ?? unknown('range', variable, variables);
    const wanted = normalized(attribute);
    const named = attributes.filter((each) => [each.name, ...each.aliases].includes(wanted));
    const found = named.length === 0 && allowsAll && wanted === 'all' ? attributes : named;
    if (found.length === 0) {
      const [names, aliases] = [attributes.map((each) => each.name), attributes.flatMap((each) => each.aliases)];
      unknown('attribute', attribute, names, aliases, ` of ${name}`);
    }
    return found.map((each) => ({ range, attribute: each, isSubject: each === attributes[0] }));
  };

  const termOf = (operand: Operand, other: Operand): Term => {
    if (!('literal' in operand)) return columnsOf(operand)[0] ?? { literal: '' };
    const { literal } = operand;
    const order = 'literal' in other ? undefined : columnsOf(other)[0]?.attribute.order;
    if (order === 'date' && calendarOf(literal.text, schema.months).length === 0) {
      refuse('invalid-date', `${quoted(literal.text)} is no date. Write 1879, "1879-03-14" or the like.`, literal);
    }
    return { literal: literal.text };
  };

  const resolve = (condition: Condition): Condition<Term> => {
    if (condition.kind === 'not') return { kind: 'not', operand: resolve(condition.operand) };
    if (condition.kind !== 'compare') return { kind: condition.kind, operands: condition.operands.map(resolve) };
    const { left, right } = condition;
    return { ...condition, left: termOf(left, right), right: termOf(right, left) };
  };

  return {
    relations,
    targets: targets.flatMap((target) =>
      columnsOf(target, true).map((column, _, all) => {
        const name = all.length > 1 ? column.attribute.name : normalized(target.attribute);
        return { ...column, label: ranges.length > 1 ? `${target.variable.text}.${name}` : name };
      }),
    ),
    conditions: where ? conjuncts(resolve(where)) : [],
  };
}

export function findRelation({ relations }: Schema, name: Name): Relation {
  if (relations.size === 0) {
    refuse('unknown-relation', 'This variety declares no relations. "text setup" loads those of English.', name);
  }
  return relations.get(normalized(name)) ?? unknown('relation', name, [...relations.keys()]);
}

/** The names that a range's facts must bear, whatever else holds. */
export function requiredNames({ conditions }: Plan, range: number): { column: Column; name: string }[] {
  return conditions.flatMap((condition) => {
    if (condition.kind !== 'compare' || condition.comparison !== '=') return [];
    const terms = [condition.left, condition.right];
    const [column] = terms.filter((term) => 'range' in term);
    const [value] = terms.filter((term) => 'literal' in term);
    const applies = value && column?.range === range && column.attribute.order === 'name';
    return applies ? { column, name: value.literal } : [];
  });
}

function conjuncts(condition: Condition<Term>): Condition<Term>[] {
  const isOpen = condition.kind === 'and' || (condition.kind === 'or' && condition.operands.length === 1);
  return isOpen ? condition.operands.flatMap(conjuncts) : [condition];
}

function normalized({ text }: Name): string {
  return text.toLowerCase().replaceAll('-', '_');
}

function unknown(what: string, name: Name, known: string[], aliases: string[] = [], of = ''): never {
  const hint = didYouMean(name.text, [...known, ...aliases]) || ` There are: ${known.join(', ')}.`;
  refuse(`unknown-${what}`, `There is no ${what} ${quoted(name.text)}${of}.${hint}`, name);
}

function refuse(code: string, message: string, { line, column }: Name): never {
  if (line === undefined) throw new Refusal(code === 'unknown-relation' ? 'not-found' : 'invalid', code, message);
  throw new Refusal('invalid', code, `Line ${line}, column ${column ?? 1}: ${message}`, [
    problem(code, message, { line, column }),
  ]);
}
