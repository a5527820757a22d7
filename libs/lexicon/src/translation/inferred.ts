import { keyAfter, pageOf, type Page, type Paging, type View } from '#ledger';
import { evidenceOf, rounded } from './evidence.js';
import { findRoutes, MAX_STEPS } from './find-routes.js';
import { following, Key } from './order.js';
import { rank } from './ranking.js';
import { arithmeticScore, geometricScore } from './score.js';
import type { Lookup, Translation } from './translation.js';

/** The expressions that share a meaning with one that, for another group of approvers, shares a meaning with a text. */
export async function inferred(
  view: View,
  text: string,
  lookup: Lookup,
  paging: Paging,
  mostSteps = MAX_STEPS,
): Promise<Page<Translation>> {
  const after = keyAfter(paging, Key);
  const scoreOf = lookup.scoring === 'arithmetic' ? arithmeticScore : geometricScore;
  const results = (await findRoutes(view, text, lookup, mostSteps)).flatMap(({ targets, routes }) => {
    const { pivots, weight } = rank(routes);
    const measures = { score: scoreOf(routes), weight: rounded(weight) };
    // Gathered only for the page that is shown, and once for all the results that share it.
    let gathered: ReturnType<typeof evidenceOf> | undefined;
    const evidence = () => (gathered ??= evidenceOf(pivots));
    return targets.map((target) => {
      const key: Key = [measures[lookup.order ?? 'weight'], target.variety, target.text];
      return { target, measures, evidence, key };
    });
  });
  const { items, next } = pageOf(following(results, after), paging.limit, ({ key }) => key);
  return { items: items.map(({ target, measures, evidence }) => ({ ...target, ...measures, ...evidence() })), next };
}
