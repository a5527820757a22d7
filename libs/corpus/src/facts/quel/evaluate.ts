import { setImmediate } from 'node:timers/promises';
import { counted, Refusal } from '#core';
import type { Months } from '../../phrases/patterns.js';
import type { Answer } from '../answers.js';
import type { Fact } from '../reading/fact-table.js';
import { wordsOf } from '../values.js';
import { cellOf, Judge, type Binding } from './compare.js';
import { requiredNames, type Plan, type Term } from './plan.js';
import type { Condition } from './syntax.js';

const MAX_COMBINATIONS = 2_000_000;
const MAX_ANSWERS = 50_000;
const COMBINATIONS_AT_ONCE = 2000;

/** The distinct answers among the facts of each range: those that bear a name in full first, then in the texts' order. */
export async function evaluate(plan: Plan, facts: Fact[][], months: Months): Promise<Answer[]> {
  const judge = new Judge(months);
  let [bindings, tried] = [[[]] as Binding[], 0];
  for (const [range, candidates] of facts.entries()) {
    // A condition is tested as soon as its ranges are bound, so that a join starts from few rows.
    const conditions = plan.conditions.filter((condition) => lastRangeOf(condition) === range);
    if (tried + bindings.length * candidates.length > MAX_COMBINATIONS)
      refuse(counted(MAX_COMBINATIONS, 'combination'));
    const extended: Binding[] = [];
    for (const binding of bindings) {
      for (const fact of candidates) {
        const longer = [...binding, fact];
        if (conditions.every((condition) => judge.holds(condition, longer))) extended.push(longer);
        if (extended.length > MAX_ANSWERS) refuse(counted(MAX_ANSWERS, 'answer'));
        if (++tried % COMBINATIONS_AT_ONCE === 0) await setImmediate();
      }
    }
    bindings = extended;
  }

  const names = facts.flatMap((_, range) => requiredNames(plan, range));
  const isExact = (binding: Binding) =>
    names.every(
      ({ column, name }) => wordsOf(cellOf(column, binding, months)?.value ?? '').join() === wordsOf(name).join(),
    );
  const ordered = [...bindings.filter(isExact), ...bindings.filter((binding) => !isExact(binding))];
  const answers = ordered.flatMap((binding) => answerOf(plan, binding, months) ?? []);
  return [...new Map(answers.map((answer) => [JSON.stringify(answer), answer])).values()];
}

function answerOf({ targets }: Plan, binding: Binding, months: Months): Answer | undefined {
  const cells = targets.map((target) => ({ ...target, cell: cellOf(target, binding, months) }));
  // A subject is always known, so it is an answer only if nothing else was asked for.
  const told = cells.every(({ isSubject }) => isSubject) ? cells : cells.filter(({ isSubject }) => !isSubject);
  const sources = told.flatMap(({ cell }) => (cell ? { text: cell.text, sentence: cell.sentence } : []));
  const evidence = [...new Map(sources.map((source) => [JSON.stringify(source), source])).values()];
  const values = Object.fromEntries(cells.map(({ label, cell }) => [label, cell?.value ?? null]));
  return evidence[0] && { value: cells[0]?.cell?.value ?? null, ...evidence[0], values, evidence };
}

function lastRangeOf(condition: Condition<Term>): number {
  if (condition.kind === 'not') return lastRangeOf(condition.operand);
  if (condition.kind !== 'compare') return Math.max(...condition.operands.map(lastRangeOf));
  return Math.max(...[condition.left, condition.right].map((term) => ('range' in term ? term.range : 0)));
}

function refuse(limit: string): never {
  throw new Refusal('invalid', 'question-too-costly', `This question has more than ${limit}. Add a condition.`);
}
