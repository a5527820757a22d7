import { api } from '../../api/client';
import { useAll } from '../../api/registry';

/** A relation with the values that some attributes must have, as a query string; or QUEL. */
export type Question = { relation: string; where: string } | { quel: string };

/** One text, or all those of the variety. */
export interface Scope {
  variety: string;
  text: string | undefined;
}

export const useRelations = (variety: string) =>
  useAll(`relations of ${variety}`, (query) =>
    api.GET('/api/v1/relations', { params: { query: { ...query, variety } } }),
  );

export function ask(question: Question, terms: Scope & { asOf?: string; after?: string }) {
  if ('quel' in question) return api.GET('/api/v1/answers', { params: { query: { ...terms, query: question.quel } } });
  const query = { ...Object.fromEntries(new URLSearchParams(question.where)), ...terms };
  return api.GET('/api/v1/facts/{relation}', { params: { path: { relation: question.relation }, query } });
}
