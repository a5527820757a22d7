import { useQuery } from '@tanstack/react-query';
import { useAsOf } from '../../api/as-of';
import { api, unwrap } from '../../api/client';
import { hasMarkup, RenderedDefinition } from '../../models/RenderedDefinition';
import { Word } from '../../ui/Word';
import type { Expression } from '../expression';

export function Definition({ meaning, variety, text }: Expression & { meaning: number }) {
  const [asOf] = useAsOf();
  const { data: rendered } = useQuery({
    queryKey: ['rendered', meaning, variety, text, asOf],
    enabled: hasMarkup(text),
    async queryFn() {
      const of = (id: number, limit: number) => ({ params: { path: { id }, query: { asOf, limit } } });
      const [lexeme] = (await unwrap(api.GET('/api/v1/meanings/{id}/lexemes', of(meaning, 1)))).items;
      if (!lexeme) return null;
      const { items } = await unwrap(api.GET('/api/v1/lexemes/{id}/definitions', of(lexeme.id, 1000)));
      return items.find((item) => item.meaning === meaning && item.text === text) ?? null;
    },
  });
  return rendered ? <RenderedDefinition definition={rendered} /> : <Word variety={variety}>{text}</Word>;
}
