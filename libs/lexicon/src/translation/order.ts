import { z } from 'zod';

/** A translation's place in a list: its score or weight, its variety and its text. */
export const Key = z.tuple([z.number(), z.string(), z.string()]);
export type Key = z.infer<typeof Key>;

/** The results that come after a key, best first. */
export function following<Result extends { key: Key }>(results: Result[], after: Key | undefined): Result[] {
  return results.filter(({ key }) => !after || compare(key, after) > 0).sort((a, b) => compare(a.key, b.key));
}

function compare([measure, variety, text]: Key, [otherMeasure, otherVariety, otherText]: Key): number {
  const [one, other] = [variety + text, otherVariety + otherText];
  return otherMeasure - measure || Number(one > other) - Number(one < other);
}
