import { useQuery } from '@tanstack/react-query';
import { useAsOf } from './as-of';
import { api, unwrap, type Answer } from './client';

/** A whole list of the registry, which pickers and names need at once. */
export function useAll<Item>(
  name: string,
  ask: (query: { asOf?: string; after?: string; limit: number }) => Answer<{ items: Item[]; next: string | null }>,
) {
  const [asOf] = useAsOf();
  return useQuery({
    queryKey: ['all', name, asOf],
    staleTime: 60_000,
    async queryFn() {
      const all: Item[] = [];
      for (let after: string | null | undefined; after !== null;) {
        const { items, next }: { items: Item[]; next: string | null } = await unwrap(ask({ asOf, after, limit: 1000 }));
        all.push(...items);
        after = next;
      }
      return all;
    },
  });
}

export const useVarieties = () => useAll('varieties', (query) => api.GET('/api/v1/varieties', { params: { query } }));
export const useApprovers = () => useAll('approvers', (query) => api.GET('/api/v1/approvers', { params: { query } }));
export const useUsers = () => useAll('users', (query) => api.GET('/api/v1/users', { params: { query } }));
