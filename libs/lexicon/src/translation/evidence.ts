import { sortByCodePoint } from '#core';
import type { WeighedPivot } from './ranking.js';
import { sum } from './score.js';
import { MAX_EVIDENCE, type Translation } from './translation.js';

type Path = NonNullable<Translation['paths']>[number];

/** Few enough digits that the order of an addition cannot part two equal weights. */
export function rounded(weight: number): number {
  return Number(weight.toPrecision(6));
}

/** What an inferred result shows for itself. Every pivot that is shown has a path that is shown. */
export function evidenceOf(pivots: WeighedPivot[]) {
  const routes = pivots.flatMap(({ routes }) => routes);
  const shown = pivots.slice(0, MAX_EVIDENCE);
  return {
    approvers: sortByCodePoint([...new Set(routes.flatMap(({ first, second }) => [first.approver, second.approver]))]),
    pivots: shown.map(({ pivot, weight }) => ({ ...pivot, weight: rounded(weight) })),
    pivotCount: pivots.length,
    paths: inTurn(shown.map(pathsThrough), MAX_EVIDENCE),
    pathCount: sum(routes.map(({ first, second }) => first.meanings.length * second.meanings.length)),
  };
}

function* pathsThrough({ pivot, routes }: WeighedPivot): Generator<Path> {
  for (const { first, second } of routes) {
    for (const from of first.meanings) {
      for (const to of second.meanings) {
        yield {
          first: { meaning: from, approver: first.approver },
          pivot,
          second: { meaning: to, approver: second.approver },
        };
      }
    }
  }
}

/** Takes one from each, round after round. */
function inTurn<T>(sources: Iterator<T>[], most: number): T[] {
  const [queue, taken]: [Iterator<T>[], T[]] = [[...sources], []];
  for (let source = queue.shift(); source && taken.length < most; source = queue.shift()) {
    const next = source.next();
    if (next.done) continue;
    taken.push(next.value);
    queue.push(source);
  }
  return taken;
}
