import { api } from '../api/client';
import { usePages } from '../api/hooks';

export const DIFFERENCES_A_PAGE = 25;

/** The net difference between two revisions or dates. Without `to`, it runs to the revision being shown. */
export function useDifferences(span: { from: string; to?: string; approver?: string }) {
  return usePages(['differences', span], ({ asOf, after }) =>
    api.GET('/api/v1/differences', {
      params: { query: { ...span, to: span.to ?? asOf, after, limit: DIFFERENCES_A_PAGE } },
    }),
  );
}
