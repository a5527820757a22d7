import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { useAsOf } from '../api/as-of';
import { api, unwrap, type Answer, type Schemas } from '../api/client';
import { usePages, useRead } from '../api/hooks';

export const useLexeme = (id: number) =>
  useRead(['lexeme', id], (query) => api.GET('/api/v1/lexemes/{id}', { params: { path: { id }, query } }));

export const useLexemes = (of: { variety: string; text?: string }, enabled = true) =>
  usePages(['lexemes', of], (page) => api.GET('/api/v1/lexemes', { params: { query: { ...of, ...page } } }), {
    enabled,
  });

export const useParadigms = (of: { variety: string; text: string; approver?: string }) =>
  usePages(['paradigms', of], (page) => api.GET('/api/v1/paradigms', { params: { query: { ...of, ...page } } }));

export const usePictures = (of: { variety: string; text: string; unrevised?: 'true' }) =>
  usePages(['pictures', of], (page) => api.GET('/api/v1/pictures', { params: { query: { ...of, ...page } } }));

/** The picture that the address names. */
export function usePicture() {
  const { label = '', hash = '' } = useParams();
  return useRead(['picture', label, hash], (query) =>
    api.GET('/api/v1/approvers/{label}/pictures/{hash}', { params: { path: { label, hash }, query } }),
  );
}

export interface Grammar {
  variety: string;
  types: Schemas['ModelTypeDocument'][];
  models: Schemas['ModelDocument'][];
}

async function allOf<Item>(ask: (after?: string) => Answer<{ items: Item[]; next: string | null }>, after?: string) {
  const { items, next } = await unwrap(ask(after));
  const rest: Item[] = next === null ? [] : await allOf(ask, next);
  return [...items, ...rest];
}

const NUMERIC = new Intl.Collator('en', { numeric: true });

export function useGrammar(variety: string) {
  const [asOf] = useAsOf();
  const page = (after?: string) => ({ params: { path: { variety }, query: { asOf, after, limit: 1000 } } });
  return useQuery({
    queryKey: ['grammar', variety, asOf],
    enabled: variety !== '',
    async queryFn(): Promise<Grammar> {
      const [types, models] = await Promise.all([
        allOf((after) => api.GET('/api/v1/varieties/{variety}/model-types', page(after))),
        allOf((after) => api.GET('/api/v1/varieties/{variety}/models', page(after))),
      ]);
      return { variety, types, models: models.sort((a, b) => NUMERIC.compare(a.key, b.key)) };
    },
  });
}

export const typeIn = ({ types }: Grammar, code: string | undefined) =>
  types.find(({ content }) => content.code === code);

/** The type that holds the inflections, constraints and models of this one: itself, unless it is dependent. */
export const canonicalIn = (grammar: Grammar, code: string) =>
  typeIn(grammar, typeIn(grammar, code)?.content.canonical ?? code)?.content;

export function modelsIn(grammar: Grammar, type: string) {
  const code = canonicalIn(grammar, type)?.code;
  return grammar.models.filter(({ content }) => content.type === code);
}

export const modelIn = (grammar: Grammar, type: string, number: string | undefined) =>
  modelsIn(grammar, type).find(({ content }) => content.number === number);

/** What a model makes of a word, saving nothing. */
export function useTrial({ exponent, forms }: Pick<Schemas['ModelDraft'], 'exponent' | 'forms'>, word: string) {
  const body = { exponent, forms, word: word.trim() || undefined };
  return useRead(['trial', body], () => api.POST('/api/v1/model-trials', { body }), {
    placeholderData: keepPreviousData,
  });
}
