import createClient from 'openapi-fetch';
import type { components, paths } from '../../.generated/api';

export type Schemas = components['schemas'];

/** The server takes a cookie as a reason to write only with this header, which another site's page cannot send. */
export const OWN_PAGE = { 'X-Requested-With': 'workbench' };

export const api = createClient<paths>({ headers: OWN_PAGE });

/** The server's refusal. */
export class ApiError extends Error {
  constructor(readonly details: Schemas['ProblemDetails']) {
    super(details.detail);
  }
}

export type Answer<Data> = Promise<{ data?: Data; error?: unknown; response: Response }>;

export async function unwrap<Data>(answer: Answer<Data>): Promise<Data> {
  const { data, error, response } = await answer.catch(() => {
    throw new Error('The server cannot be reached. Check your connection, and try again.');
  });
  if (response.ok) return data as Data;
  throw errorOf(error, response.status);
}

export function errorOf(body: unknown, status: number): Error {
  const isProblem = typeof body === 'object' && body !== null && 'detail' in body;
  return isProblem ? new ApiError(body as Schemas['ProblemDetails']) : new Error(`The server answered ${status}.`);
}

export function problemsOf(error: unknown): Schemas['Problem'][] {
  return error instanceof ApiError ? error.details.problems : [];
}
