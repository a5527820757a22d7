import type { QueryBus } from '@nestjs/cqrs';
import { keyAfter, pageOf, type Page, type Paging, type View } from '#ledger';
import { FindLemmas } from '../search/lemmas.js';
import { direct } from './direct.js';
import { inferred } from './inferred.js';
import { following, Key } from './order.js';
import type { Lookup, Translation } from './translation.js';

const ALL = { limit: 2 ** 30 };

/** The translations of a text or, if it has none, those of the lemmas that it is a form of. */
export async function translateForm(
  queries: QueryBus,
  view: View,
  text: string,
  lookup: Lookup,
  paging: Paging,
): Promise<Page<Translation>> {
  const translate = lookup.distance === 2 ? inferred : direct;
  const own = await translate(view, text, lookup, paging);
  if (own.items.length > 0) return own;

  const best = new Map<string, { translation: Translation; key: Key }>();
  for (const { text: lemma } of await queries.execute(new FindLemmas(view, text, lookup.from))) {
    if (lemma === text) continue;
    for (const found of (await translate(view, lemma, lookup, ALL)).items) {
      const measure = found[lookup.order ?? 'weight'] ?? found.score;
      const name = found.variety + found.text;
      if (measure <= (best.get(name)?.key[0] ?? -Infinity)) continue;
      best.set(name, { translation: { ...found, lemma }, key: [measure, found.variety, found.text] });
    }
  }
  const { items, next } = pageOf(following([...best.values()], keyAfter(paging, Key)), paging.limit, ({ key }) => key);
  return { items: items.map(({ translation }) => translation), next };
}
