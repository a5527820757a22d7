import { useQuery } from '@tanstack/react-query';
import { api, unwrap, type Schemas } from './client';

/** Who is signed in: null for nobody, or until that is `known`. */
export function useUser(): { user: Schemas['User'] | null; known: boolean } {
  const { data = null, isPending } = useQuery({
    queryKey: ['session'],
    staleTime: 60_000,
    async queryFn() {
      const answer = api.GET('/api/v1/session');
      return (await answer).response.status === 401 ? null : unwrap(answer);
    },
  });
  return { user: data, known: !isPending };
}

export function isEditor(user: Schemas['User'] | null, of: { editors: string[] } | undefined): boolean {
  return user !== null && user.approved && (user.superuser || (of?.editors.includes(user.alias) ?? false));
}

/** A change commits for an editor, unless a second person must accept it, and is proposed by anyone else. */
export function mustPropose(
  user: Schemas['User'] | null,
  to: { editors: string[]; needsReview?: boolean } | undefined,
): boolean {
  return to !== undefined && (!isEditor(user, to) || to.needsReview === true);
}
