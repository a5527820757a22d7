import { useQuery } from '@tanstack/react-query';
import { api, unwrap, type Schemas } from '../../api/client';

export type ApproverValues = Omit<Schemas['Approver'], 'id' | 'registered' | 'editors' | 'revision'> & {
  message: string | null;
};

export const approverAddress = (label: string) => `/approvers/${encodeURIComponent(label)}`;

/** The names of the kinds of licence, by their codes. */
export function useLicenses(): Map<string | null, string> {
  const { data } = useQuery({
    queryKey: ['licenses'],
    queryFn: () => unwrap(api.GET('/api/v1/licenses')),
    staleTime: Infinity,
  });
  return new Map(data?.items.map(({ code, name }) => [code, name]));
}
