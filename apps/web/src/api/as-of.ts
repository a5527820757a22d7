import { useSearchParams } from 'react-router';

/** One value of the address's query. Every view has a URL, so filters and the like are kept here and not in state. */
export function useParameter(name: string): [string | undefined, (value: string | null | undefined) => void] {
  const [parameters, setParameters] = useSearchParams();
  function set(value: string | null | undefined) {
    const next = new URLSearchParams(location.search);
    if (value) next.set(name, value);
    else next.delete(name);
    setParameters(next, { replace: name !== 'asOf', preventScrollReset: true });
  }
  return [parameters.get(name) ?? undefined, set];
}

/** The revision or date as of which the whole site is shown. */
export const useAsOf = () => useParameter('asOf');
