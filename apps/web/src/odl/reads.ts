import { useQuery } from '@tanstack/react-query';
import { useAsOf } from '../api/as-of';
import { api, ApiError, unwrap } from '../api/client';

export { FEATURES } from '#odl/language';

/** A variety's ODL script, or null if it has none. */
export function useScript(variety: string, { staleTime = 60_000 } = {}) {
  const [asOf] = useAsOf();
  return useQuery({
    queryKey: ['odl script', variety, asOf],
    enabled: variety !== '',
    staleTime,
    queryFn: () =>
      unwrap(api.GET('/api/v1/varieties/{variety}/odl', { params: { path: { variety }, query: { asOf } } })).catch(
        (error: unknown) => {
          if (error instanceof ApiError && error.details.code === 'unknown-odl-script') return null;
          throw error;
        },
      ),
  });
}
