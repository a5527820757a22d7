import type { Slot } from '../slots.js';
import type { Choice } from '../units.js';
import { follow } from './places.js';
import type { Condition, Rule } from './syntax.js';

/** A hypothesis about a word, with the rules that could support it there. */
export interface Candidate<T> {
  value: T;
  /** Empty for the hypothesis that a word has no feature, which is not shown. */
  label: string;
  /** The weight that it has before any rule. */
  prior: number;
  rules: Rule[];
  /** False if only a rule can bring it in. */
  offered: boolean;
}

type Reasons = Choice['candidates'][number]['rules'];

/** No reading counts as rarer than this, so that strong rules can still choose it. */
const LEAST_SHARE = 0.004;
/** What a class starts from if the dictionary does not offer it. */
export const UNLISTED_SHARE = 0.05;

export function combine(a: number, b: number): number {
  return b === 1 ? 1 : a + b * (1 - a);
}

/** Frequency as a weight. With it, combining weights ranks candidates as multiplying their odds would. */
export function priorOf(share: number, shares: number[]): number {
  return 1 - Math.max(LEAST_SHARE, Math.min(...shares)) / Math.max(LEAST_SHARE, share);
}

/** A choice among candidates, which come in order of frequency, so that this settles a tie. */
export class Decision<T> {
  private readonly first: Candidate<T>;
  /** Those that could beat the first if all their rules held. */
  private readonly rivals: Candidate<T>[];
  /** The outcome, if no context could change it. That is so for most words. */
  private readonly settled: T | undefined;

  constructor(
    private readonly about: Choice['about'],
    readonly candidates: readonly [Candidate<T>, ...Candidate<T>[]],
  ) {
    const [first, ...others] = candidates;
    this.first = first;
    this.rivals = others.filter(
      ({ prior, rules }) => rules.map(({ weight }) => weight).reduce(combine, prior) > first.prior,
    );
    this.settled = this.rivals.length === 0 ? first.value : undefined;
  }

  /** If there are `choices`, the explanation of this one is added. */
  make(slots: readonly Slot[], at: number, choices?: Choice[]): T {
    if (choices) this.explain(slots, at, choices);
    if (this.settled !== undefined) return this.settled;
    let best = this.first;
    let most = best.prior;
    for (const rival of this.rivals) {
      const weight = weigh(rival, slots, at);
      if (weight <= most) continue;
      best = rival;
      most = weight;
    }
    // The first needs its own rules only when it is challenged.
    return best === this.first || weigh(this.first, slots, at) >= most ? this.first.value : best.value;
  }

  private explain(slots: readonly Slot[], at: number, choices: Choice[]): void {
    const candidates: Choice['candidates'] = [];
    for (const candidate of this.candidates) {
      const rules = candidate.prior > 0 ? [{ name: 'frequency', weight: candidate.prior }] : [];
      const weight = weigh(candidate, slots, at, rules);
      if (weight >= 0 && candidate.label !== '') candidates.push({ value: candidate.label, weight, rules });
      if (weight === 1) break;
    }
    const wasOpen = this.candidates.filter(({ offered }) => offered).length > 1;
    if (candidates.length > (this.first.label === '' ? 0 : 1) || (wasOpen && candidates.length > 0)) {
      choices.push({ about: this.about, candidates: candidates.sort((a, b) => b.weight - a.weight) });
    }
  }
}

/** Chains backwards from a candidate to its rules, and stops at certainty. It is -1 if nothing brings it in. */
function weigh(candidate: Candidate<unknown>, slots: readonly Slot[], at: number, reasons?: Reasons): number {
  let weight = candidate.prior;
  let admitted = candidate.offered;
  for (const rule of candidate.rules) {
    if (!holds(rule.context, slots, at)) continue;
    weight = combine(weight, rule.weight);
    admitted ||= rule.anyway;
    reasons?.push({ name: rule.name, weight: rule.weight });
    if (weight === 1 && admitted) break;
  }
  return admitted ? weight : -1;
}

export function holds(conditions: Condition[], slots: readonly Slot[], from: number): boolean {
  for (const { step, pattern, wanted } of conditions) {
    const at = follow(step, slots, from);
    // V8 looks a negative index up as a property, which is many times slower.
    if (pattern.fits(at >= 0 && at < slots.length ? slots[at] : undefined) !== wanted) return false;
  }
  return true;
}
