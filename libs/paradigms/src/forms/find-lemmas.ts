import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { groupBy, type VarietyText } from '#core';
import { FindLemmas } from '#lexicon';
import { closest, matchesOf } from './matching.js';

/** Each lemma costs a lookup of its own. */
const MAX_LEMMAS = 20;

@QueryHandler(FindLemmas)
export class FindLemmasHandler implements IQueryHandler<FindLemmas> {
  async execute({ view, text, variety }: FindLemmas): Promise<VarietyText[]> {
    const [matches = []] = await matchesOf(view, [text], variety);
    // A word that one variety spells exactly may still be another's without its diacritics.
    const best = [...groupBy(matches, (match) => match.variety).values()].flatMap(closest);
    const lemmas = new Map(
      best.map(({ variety, analysis }) => [variety + analysis.lemma, { variety, text: analysis.lemma }]),
    );
    return [...lemmas.values()].slice(0, MAX_LEMMAS);
  }
}
