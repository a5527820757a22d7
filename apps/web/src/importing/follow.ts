import { api, errorOf, unwrap, type Schemas } from '../api/client';
import { Cancelled, type Progress } from './upload';

const POLL_MS = 400;

/** A job that is cancelled too late ends as done all the same, so only the server says how it ended. */
export async function follow(job: Schemas['Job'], onProgress: (progress: Progress) => void, signal?: AbortSignal) {
  const path = { id: job.id };
  while (job.state === 'running') {
    onProgress(job.progress ?? { phase: 'starting', done: 0 });
    job = await unwrap(
      signal?.aborted
        ? api.DELETE('/api/v1/jobs/{id}', { params: { path } })
        : api.GET('/api/v1/jobs/{id}', { params: { path, query: { waitMs: POLL_MS } } }),
    ).catch(() => {
      throw new Error('The server no longer answers, but the work may go on. See History before you try again.');
    });
  }
  if (job.state === 'done') return job.result;
  throw job.state === 'cancelled' ? new Cancelled() : errorOf(job.error, 500);
}
