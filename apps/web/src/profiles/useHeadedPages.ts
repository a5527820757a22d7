import { useInfiniteQuery } from '@tanstack/react-query';
import { useAsOf } from '../api/as-of';
import { unwrap, type Answer } from '../api/client';
import type { When } from '../api/hooks';

/** For a list whose pages say more than their items. Its `data` is the first page, with the items of all so far. */
export function useHeadedPages<Page extends { items: unknown[]; next: string | null }>(
  key: unknown[],
  ask: (page: When & { after?: string }) => Answer<Page>,
) {
  const [asOf] = useAsOf();
  return useInfiniteQuery({
    queryKey: ['pages', ...key, asOf],
    queryFn: ({ pageParam: after }) => unwrap(ask({ asOf, after })),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: ({ next }) => next,
    select: ({ pages }): Page | undefined => pages[0] && { ...pages[0], items: pages.flatMap(({ items }) => items) },
  });
}
