import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { api, errorOf, unwrap, type Schemas } from '../api/client';
import { Cancelled, upload, type Progress, type Query } from './upload';

const POLL_MS = 400;

export interface ImportRequest {
  approver: string;
  query: Query;
  /** The revision that was previewed. The import is refused if the approver has changed since. */
  unchangedSince?: number;
}

/** An import's result, with a revision that was there before it began. */
export type Outcome = Schemas['ChangeResult'] & { base: number };

/** Runs an import, or its dry run, as a job that can be watched and cancelled. */
export function useImport(file: File) {
  const queries = useQueryClient();
  const [progress, onProgress] = useState<Progress>();
  const running = useRef<AbortController>(null);
  const mutation = useMutation({
    async mutationFn({ approver, query, unchangedSince }: ImportRequest): Promise<Outcome> {
      const { signal } = (running.current = new AbortController());
      onProgress(undefined);
      const { items } = await unwrap(api.GET('/api/v1/revisions', { params: { query: { limit: 1 } } }));
      const headers = {
        Prefer: 'respond-async',
        ...(unchangedSince !== undefined && { 'If-Match': `"${unchangedSince}"` }),
      };
      const path = `/api/v1/approvers/${encodeURIComponent(approver)}/imports`;
      const job = await upload<Schemas['Job']>(path, file, { query, headers, signal, onProgress });
      return { ...(await follow(job, signal, onProgress)), base: items[0]?.revision ?? 0 };
    },
    onSuccess(_, { query }) {
      if (!query.dryRun) void queries.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'inspection' });
    },
  });
  return { ...mutation, progress, cancel: () => running.current?.abort() };
}

/** A job that is cancelled too late ends as done all the same, so only the server says how it ended. */
async function follow(job: Schemas['Job'], signal: AbortSignal, onProgress: (progress: Progress) => void) {
  const path = { id: job.id };
  while (job.state === 'running') {
    onProgress(job.progress ?? { phase: 'starting', done: 0 });
    job = await unwrap(
      signal.aborted
        ? api.DELETE('/api/v1/jobs/{id}', { params: { path } })
        : api.GET('/api/v1/jobs/{id}', { params: { path, query: { waitMs: POLL_MS } } }),
    ).catch(() => {
      throw new Error('The server no longer answers, but the import may go on. See History before you try again.');
    });
  }
  if (job.state === 'done') return job.result as Schemas['ChangeResult'];
  throw job.state === 'cancelled' ? new Cancelled() : errorOf(job.error, 500);
}
