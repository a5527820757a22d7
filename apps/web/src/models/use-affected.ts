import { api, type Schemas } from '../api/client';
import { usePages } from '../api/hooks';
import { useSettled } from './use-settled';

/** The lexemes that an edit would change. It is `known` once the answer is about the edit as it stands. */
export function useAffected(variety: string, edit: Schemas['GrammarDraft'], enabled: boolean) {
  const [body, isCurrent] = useSettled(edit);
  const query = usePages(
    ['affected', variety, body],
    ({ after }) =>
      api.POST('/api/v1/varieties/{variety}/grammar/preview', {
        params: { path: { variety }, query: { after, limit: 20 } },
        body,
      }),
    { enabled },
  );
  return { query, known: !enabled || (isCurrent && !query.isPending) };
}
