import { api } from '../api/client';
import { useHeadedPages, usePages, useRead } from '../api/hooks';
import { useAll } from '../api/registry';

export const useTexts = () => useAll('texts', (query) => api.GET('/api/v1/texts', { params: { query } }));

export const useText = (name: string) =>
  useRead(['text', name], (query) => api.GET('/api/v1/texts/{name}', { params: { path: { name }, query } }));

export const useSentences = (name: string, from: string | undefined) =>
  usePages(['sentences', name, from], (page) =>
    api.GET('/api/v1/texts/{name}/sentences', {
      params: { path: { name }, query: { ...page, from: Number(from) || undefined, limit: 25 } },
    }),
  );

export const useExplanation = (name: string, number: number) =>
  useRead(['explanation', name, number], (query) =>
    api.GET('/api/v1/texts/{name}/sentences/{number}/explanation', { params: { path: { name, number }, query } }),
  );

export const useKeywords = (name: string) =>
  useRead(['keywords', name], (when) =>
    api.GET('/api/v1/texts/{name}/keywords', { params: { path: { name }, query: { ...when, limit: 25 } } }),
  );

export const useUnknownWords = (variety: string) =>
  usePages(['unknown words', variety], (page) =>
    api.GET('/api/v1/unknown-words', { params: { query: { ...page, variety, context: 60 } } }),
  );

export const useStyles = (names: string[]) =>
  useRead(['styles', names], (when) => api.GET('/api/v1/styles', { params: { query: { ...when, text: names } } }), {
    enabled: names.length > 1,
  });

export function useConcordance(variety: string, word: string, by: 'form' | 'lemma' | 'root') {
  const query = useHeadedPages(['concordance', variety, word, by], (page) =>
    api.GET('/api/v1/concordance', { params: { query: { ...page, variety, word, by, limit: 10 } } }),
  );
  return { by, query };
}

export const useStatements = (variety: string) =>
  useAll(`statements of ${variety}`, (query) =>
    api.GET('/api/v1/varieties/{variety}/statements', { params: { path: { variety }, query } }),
  );
