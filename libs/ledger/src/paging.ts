import { z } from 'zod';
import { Refusal } from '#core';

export const MAX_PAGE_SIZE = 1000;

export interface Paging {
  limit: number;
  after?: string;
}

export interface Page<Item> {
  items: Item[];
  /** The `after` of the next page, or null on the last. */
  next: string | null;
}

export function pageSchema<Item extends z.ZodType>(item: Item) {
  return z.object({
    items: z.array(item),
    next: z.string().nullable().describe('Pass it as `after` for the next page. Null on the last page.'),
  });
}

/** Makes a page from up to `limit + 1` rows: the one too many shows that there is a next page. */
export function pageOf<Item>(rows: Item[], limit: number, keyOf: (item: Item) => unknown): Page<Item> {
  const items = rows.slice(0, limit);
  const last = rows.length > limit ? items.at(-1) : undefined;
  return { items, next: last === undefined ? null : Buffer.from(JSON.stringify(keyOf(last))).toString('base64url') };
}

/** The key of the last item of the page before, if there was one. */
export function keyAfter<Key>({ after }: Pick<Paging, 'after'>, schema: z.ZodType<Key>): Key | undefined {
  if (after === undefined) return undefined;
  try {
    const json = Buffer.from(after, 'base64url').toString();
    if (!json.includes('\\u0000')) return schema.parse(JSON.parse(json));
  } catch {
    // Refused below.
  }
  throw new Refusal('malformed', 'invalid-page', '`after` must be the `next` of an earlier page of the same list.');
}
