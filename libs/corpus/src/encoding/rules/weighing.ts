import type { Slot } from '../spelling.js';
import type { Choice } from '../units.js';
import type { Rule } from './syntax.js';

/** A hypothesis about a word, with the rules that could support it there. */
export interface Candidate<T> {
  value: T;
  label: string;
  /** The weight that it has before any rule. */
  prior: number;
  rules: Rule[];
  /** False if only a rule can bring it in. */
  offered: boolean;
}

/** No reading counts as rarer than this, so that strong rules can still choose it. */
const LEAST_SHARE = 0.004;
/** What a class starts from if the dictionary does not offer it. */
export const UNLISTED_SHARE = 0.05;

export function combine(a: number, b: number): number {
  return a + b * (1 - a);
}

/** Frequency as a weight. With it, combining weights ranks candidates as multiplying their odds would. */
export function priorOf(share: number, shares: number[]): number {
  return 1 - Math.max(LEAST_SHARE, Math.min(...shares)) / Math.max(LEAST_SHARE, share);
}

/**
 * Chains backwards from each candidate to its rules, and stops only at certainty. The candidates come in order of
 * frequency, so that settles a tie. If the slot collects choices, this one is added.
 */
export function weigh<T>(
  about: Choice['about'],
  candidates: readonly Candidate<T>[],
  slots: readonly Slot[],
  at: number,
): T | undefined {
  if (candidates.length === 1 && candidates[0]?.offered) return candidates[0].value;
  const choices = slots[at]?.choices;
  const weighed: Choice['candidates'] | undefined = choices && [];
  let best: T | undefined;
  let most = -1;
  for (const { value, label, prior, rules, offered } of candidates) {
    const reasons = weighed && (prior > 0 ? [{ name: 'frequency', weight: prior }] : []);
    let weight = prior;
    let supported = offered;
    for (const rule of most < 1 ? rules : []) {
      if (!holds(rule, slots, at)) continue;
      weight = rule.weight === 1 ? 1 : combine(weight, rule.weight);
      supported ||= rule.anyway;
      reasons?.push({ name: rule.name, weight: rule.weight });
      if (weight === 1) break;
    }
    if (!supported) continue;
    weighed?.push({ value: label, weight, rules: reasons ?? [] });
    if (weight > most) [best, most] = [value, weight];
  }
  if (weighed?.some(({ rules }) => weighed.length > 1 || rules.length > 0)) {
    choices?.push({ about, candidates: weighed.sort((a, b) => b.weight - a.weight) });
  }
  return best;
}

function holds({ context }: Rule, slots: readonly Slot[], at: number): boolean {
  for (const condition of context) if (!condition(slots, at)) return false;
  return true;
}
