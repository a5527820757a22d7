import { groupBy, type VarietyText } from '#core';
import type { Route } from './routes.js';
import { bestOfEach, groupsOf, meanQuality, sum } from './score.js';

// An inference is wrong when its two hops use the pivot in different senses: French "printemps", English "spring",
// German "Feder". PanLex counts every pivot alike. Here each counts by the chance that it kept its sense, and by how
// much it adds to the others. The constants are round numbers chosen for the reasons given, not fitted to any data.

/** Each further witness that may only echo the ones before it counts half as much as the last. */
const ECHO = 1 / 2;

/**
 * Hops of one word class have passed a test that two senses often fail. Hops of different classes have failed it, yet
 * keep a little, since languages and lexicographers do not all draw the classes alike.
 */
const AGREEMENT = { same: 2, unknown: 1, different: 1 / 4 };

export interface WeighedPivot {
  pivot: VarietyText;
  weight: number;
  /** Best first. */
  routes: Route[];
}

/** The weight of a result and each pivot's part in it, largest first. One unambiguous pivot weighs PanLex's score. */
export function rank(routes: Route[]): { weight: number; pivots: WeighedPivot[] } {
  const alone = [...groupBy(routes, ({ pivot }) => pivot)].map(([pivot, own]) => ({
    pivot,
    // More dictionaries make it surer that the hops exist, but all of them stand or fall with the pivot's sense.
    weight: sum(bestOfEach(own, groupsOf, strength).sort(descending).map(echoed)),
    routes: own.sort((a, b) => strength(b) - strength(a)),
  }));
  // Synonyms, and the forms of a word in dialects and scripts, tend to share their senses. Another language seldom
  // has the same accident, so only that is an independent pivot.
  const byLanguage = groupBy(alone.sort(byWeight), ({ pivot }) => pivot.variety.slice(0, 3));
  const pivots = [...byLanguage.values()]
    .flatMap((related) => related.map((each, place) => ({ ...each, weight: echoed(each.weight, place) })))
    .sort(byWeight);
  return { weight: sum(pivots.map(({ weight }) => weight)), pivots };
}

/**
 * If one approver gives the pivot m meanings and the other n, at most min(m, n) of the m × n pairs are the same sense.
 * So a path has one chance in max(m, n).
 */
function strength(route: Route): number {
  return (meanQuality(route) * agreement(route)) / Math.max(route.first.ambiguity, route.second.ambiguity);
}

function agreement({ first, second }: Route): number {
  if (first.wordClasses.length === 0 || second.wordClasses.length === 0) return AGREEMENT.unknown;
  return first.wordClasses.some((each) => second.wordClasses.includes(each)) ? AGREEMENT.same : AGREEMENT.different;
}

function echoed(weight: number, place: number): number {
  return weight * ECHO ** place;
}

function descending(a: number, b: number): number {
  return b - a;
}

function byWeight(a: WeighedPivot, b: WeighedPivot): number {
  return b.weight - a.weight;
}
