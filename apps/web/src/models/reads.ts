import { api } from '../api/client';
import { usePages, useRead } from '../api/hooks';

export const useLexeme = (id: number) =>
  useRead(['lexeme', id], (query) => api.GET('/api/v1/lexemes/{id}', { params: { path: { id }, query } }));

export const useParadigms = (of: { variety: string; text: string; approver?: string }) =>
  usePages(['paradigms', of], (page) => api.GET('/api/v1/paradigms', { params: { query: { ...of, ...page } } }));

export const usePictures = (of: { variety: string; text?: string; unrevised?: 'true' }) =>
  usePages(['pictures', of], (page) => api.GET('/api/v1/pictures', { params: { query: { ...of, ...page } } }));
