import { groupBy } from '#core';
import type { Route } from './routes.js';

// PanLex's scores at distance 2. Where the approvers of a group differ in quality, the best speaks for it.

/** The geometric mean of the two hops' qualities, summed over each pivot and pair of groups, and rounded once. */
export function geometricScore(routes: Route[]): number {
  const byPivot = [...groupBy(routes, ({ pivot }) => pivot).values()];
  return Math.round(sum(byPivot.flatMap((own) => bestOfEach(own, groupsOf, meanQuality))));
}

/** The sum of the qualities of the groups on either hop of any path. */
export function arithmeticScore(routes: Route[]): number {
  const hops = routes.flatMap(({ first, second }) => [first, second]);
  return sum(
    bestOfEach(
      hops,
      ({ group }) => group,
      ({ quality }) => quality,
    ),
  );
}

export function meanQuality({ first, second }: Route): number {
  return Math.sqrt(first.quality * second.quality);
}

export function groupsOf({ first, second }: Route): string {
  return `${first.group} ${second.group}`;
}

/** The highest value under each key. */
export function bestOfEach<T>(items: T[], keyOf: (item: T) => unknown, valueOf: (item: T) => number): number[] {
  const best = new Map<unknown, number>();
  for (const item of items) {
    const key = keyOf(item);
    best.set(key, Math.max(best.get(key) ?? 0, valueOf(item)));
  }
  return [...best.values()];
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
