import { errorOf, OWN_PAGE } from '../api/client';

export type Query = Record<string, string | string[] | boolean | undefined>;

export interface Progress {
  phase: string;
  done: number;
  total?: number;
}

interface Sending {
  query: Query;
  headers?: Record<string, string>;
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

export class Cancelled extends Error {
  constructor() {
    super('Cancelled. Nothing was changed.');
  }
}

/**
 * Posts a file, by XMLHttpRequest because `fetch` tells nothing of an upload's progress. The signal stops it only while
 * it is being sent: after that the server acts on it, and its answer must be heard.
 */
export function upload<Data>(path: string, file: File, { query, headers, signal, onProgress }: Sending): Promise<Data> {
  const search = new URLSearchParams({ name: file.name });
  for (const [name, given] of Object.entries(query)) {
    for (const value of [given].flat()) if (value) search.append(name, String(value));
  }
  return new Promise((resolve, reject) => {
    if (signal.aborted) throw new Cancelled();
    const request = new XMLHttpRequest();
    const abort = () => request.abort();
    signal.addEventListener('abort', abort);
    request.upload.onload = () => signal.removeEventListener('abort', abort);
    request.upload.onprogress = ({ loaded }) => onProgress({ phase: 'uploading', done: loaded, total: file.size });
    request.onabort = () => reject(new Cancelled());
    request.onerror = () =>
      reject(new Error('The file could not be sent. Check your connection; if the file has changed, choose it again.'));
    request.onload = () =>
      request.status < 300 ? resolve(request.response as Data) : reject(errorOf(request.response, request.status));
    request.open('POST', `${path}?${search.toString()}`);
    request.responseType = 'json';
    for (const [name, value] of Object.entries({ ...OWN_PAGE, ...headers })) request.setRequestHeader(name, value);
    request.send(file);
  });
}
