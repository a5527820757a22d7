import { useQuery } from '@tanstack/react-query';
import { api, unwrap } from '../../api/client';

export function WordClass({ code }: { code: string }) {
  const { data } = useQuery({
    queryKey: ['lookup', 'word-classes'],
    queryFn: () => unwrap(api.GET('/api/v1/word-classes')),
    staleTime: Infinity,
  });
  return <i className="word">{data?.items.find((each) => each.code === code)?.name ?? code}</i>;
}
