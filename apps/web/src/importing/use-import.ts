import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { api, unwrap, type Schemas } from '../api/client';
import { follow } from './follow';
import { upload, type Progress, type Query } from './upload';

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
      const result = (await follow(job, onProgress, signal)) as Schemas['ChangeResult'];
      return { ...result, base: items[0]?.revision ?? 0 };
    },
    onSuccess(_, { query }) {
      if (!query.dryRun) void queries.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'inspection' });
    },
  });
  return { ...mutation, progress, cancel: () => running.current?.abort() };
}
