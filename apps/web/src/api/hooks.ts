import { useInfiniteQuery, useMutation, useQuery, useQueryClient, type UseQueryOptions } from '@tanstack/react-query';
import { useAsOf } from './as-of';
import { unwrap, type Answer } from './client';

export interface When {
  asOf?: string;
}

type Options<Data> = Pick<
  UseQueryOptions<Data>,
  'enabled' | 'gcTime' | 'refetchInterval' | 'placeholderData' | 'staleTime'
>;

/** Reads as of the site's revision. The key must hold everything else that the request depends on. */
export function useRead<Data>(key: unknown[], ask: (when: When) => Answer<Data>, options: Options<Data> = {}) {
  const [asOf] = useAsOf();
  return useQuery({ queryKey: [...key, asOf], queryFn: () => unwrap(ask({ asOf })), ...options });
}

type Paged<Item = unknown> = { items: Item[]; next: string | null };
type AskPage<Page> = (page: When & { after?: string }) => Answer<Page>;

/** The same for a list. Its `data` is the items of all the pages so far, and `<More>` asks for the next. */
export function usePages<Item>(key: unknown[], ask: AskPage<Paged<Item>>, { enabled = true } = {}) {
  return useJoinedPages(key, ask, (pages) => pages.flatMap(({ items }) => items), enabled);
}

/** For a list whose pages say more than their items. Its `data` is the first page, with the items of all so far. */
export function useHeadedPages<Page extends Paged>(key: unknown[], ask: AskPage<Page>) {
  return useJoinedPages(key, ask, (pages) => ({ ...pages[0], items: pages.flatMap(({ items }) => items) }) as Page);
}

function useJoinedPages<Page extends Paged, Data>(
  key: unknown[],
  ask: AskPage<Page>,
  join: (pages: Page[]) => Data,
  enabled = true,
) {
  const [asOf] = useAsOf();
  return useInfiniteQuery({
    queryKey: ['pages', ...key, asOf],
    queryFn: ({ pageParam: after }) => unwrap(ask({ asOf, after })),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: ({ next }) => next,
    select: ({ pages }) => join(pages),
    enabled,
  });
}

/** Sends a change. Anything on show may depend on it, so everything is then read again. */
export function useWrite<Values, Data>(
  send: (values: Values) => Answer<Data>,
  onDone?: (data: Data, values: Values) => void,
) {
  const queries = useQueryClient();
  return useMutation({
    mutationFn: (values: Values) => unwrap(send(values)),
    onSuccess(data, values) {
      // A first read that is still on its way may have been answered before the change.
      void queries.cancelQueries().then(() => queries.invalidateQueries());
      onDone?.(data, values);
    },
  });
}
