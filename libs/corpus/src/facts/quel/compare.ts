import type { Months } from '../../phrases/patterns.js';
import type { Fact } from '../reading/fact-table.js';
import { calendarOf, compareDates, findsName, wordsOf } from '../values.js';
import type { Column, Term } from './plan.js';
import type { Comparison, Condition } from './syntax.js';

/** One fact for each range. */
export type Binding = readonly Fact[];

const HOLDS: Record<Comparison, (difference: number) => boolean> = {
  '=': (difference) => difference === 0,
  '!=': (difference) => difference !== 0,
  '<': (difference) => difference < 0,
  '<=': (difference) => difference <= 0,
  '>': (difference) => difference > 0,
  '>=': (difference) => difference >= 0,
};

export function cellOf({ range, attribute, isSubject }: Column, binding: Binding, months: Months) {
  const fact = binding[range];
  if (!fact) return undefined;
  if (isSubject) return { text: fact.text, value: fact.subject.names[0] ?? '', sentence: fact.sentence };
  const cell = fact.cells.get(attribute.yearOf ?? attribute.name);
  const value = cell && attribute.yearOf ? calendarOf(cell.value, months)[0]?.toString() : cell?.value;
  return cell && value !== undefined ? { text: fact.text, value, sentence: cell.sentence } : undefined;
}

/** Tests conditions in three-valued logic: null is a comparison with what the text does not say. */
export class Judge {
  private readonly words = new Map<string, string[]>();

  constructor(private readonly months: Months) {}

  holds(condition: Condition<Term>, binding: Binding): boolean | null {
    if (condition.kind === 'compare') {
      const difference = this.compare(condition.left, condition.right, binding);
      return Number.isNaN(difference) ? null : HOLDS[condition.comparison](difference);
    }
    if (condition.kind === 'not') {
      const inner = this.holds(condition.operand, binding);
      return inner === null ? null : !inner;
    }
    const [results, decisive] = [condition.operands.map((each) => this.holds(each, binding)), condition.kind === 'or'];
    if (results.includes(decisive)) return decisive;
    return results.includes(null) ? null : !decisive;
  }

  private compare(left: Term, right: Term, binding: Binding): number {
    const [these, those] = [this.valuesOf(left, binding), this.valuesOf(right, binding)];
    const [a, b] = [these[0], those[0]];
    if (a === undefined || b === undefined) return NaN;
    const orders = [left, right].map((term) => ('literal' in term ? undefined : term.attribute.order));
    if (orders.includes('date')) return compareDates(calendarOf(a, this.months), calendarOf(b, this.months));
    if (orders.includes('number')) return Number(a.replaceAll(',', '')) - Number(b.replaceAll(',', ''));

    const isSame = (one: string, other: string) => {
      if ('literal' in right) return findsName(this.wordsOf(other), this.wordsOf(one));
      if ('literal' in left) return findsName(this.wordsOf(one), this.wordsOf(other));
      // York University is not New York University, but Ulm is Ulm, Germany.
      return one === other || one.startsWith(`${other},`) || other.startsWith(`${one},`);
    };
    if (these.some((one) => those.some((other) => isSame(one, other)))) return 0;
    return a.toLowerCase() < b.toLowerCase() ? -1 : 1;
  }

  private valuesOf(term: Term, binding: Binding): string[] {
    if ('literal' in term) return [term.literal];
    if (term.isSubject) return binding[term.range]?.subject.names ?? [];
    const cell = cellOf(term, binding, this.months);
    return cell ? [cell.value] : [];
  }

  private wordsOf(name: string): string[] {
    const words = this.words.get(name) ?? wordsOf(name);
    this.words.set(name, words);
    return words;
  }
}
