import { useQuery } from '@tanstack/react-query';
import { useAsOf } from '../../api/as-of';
import { api, unwrap, type Schemas } from '../../api/client';

export type Attribution = Schemas['Attribution'];

export function keyOfAssertion({ kind, variety, text, wordClass, variable, value }: Schemas['Assertion']): string {
  return [kind, variety, text, wordClass, variable, value].join('\t');
}

/** Every assertion of a meaning, with its origin. They come oldest first, so a definition may be on any page. */
export function useBlame(id: number) {
  const [asOf] = useAsOf();
  return useQuery({
    queryKey: ['blame', id, asOf],
    async queryFn({ signal }) {
      const all = new Map<string, Attribution>();
      for (let after: string | null | undefined; after !== null;) {
        const params = { path: { id }, query: { asOf, after, limit: 1000 } };
        const page: { items: Attribution[]; next: string | null } = await unwrap(
          api.GET('/api/v1/meanings/{id}/blame', { params, signal }),
        );
        for (const item of page.items) all.set(keyOfAssertion(item), item);
        after = page.next;
      }
      return all;
    },
  });
}
