import type { operations } from '../../.generated/api';
import { api, unwrap } from '../api/client';

type ExportQuery = operations['exportMeanings']['parameters']['query'];

/** Fetches an export rather than linking to it, because only its headers tell what the format drops. */
export async function download(query: ExportQuery) {
  const answer = api.GET('/api/v1/export', { params: { query }, parseAs: 'blob' });
  const file = await unwrap<Blob>(answer);
  const { headers } = (await answer).response;
  const name = decodeURIComponent(headers.get('content-disposition')?.split("UTF-8''")[1] ?? 'export');
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers read the file only once the user has chosen where to save it.
  setTimeout(() => URL.revokeObjectURL(href), 300_000);
  return {
    name,
    revision: headers.get('lexledger-revision'),
    losses: JSON.parse(decodeURIComponent(headers.get('lexledger-losses') ?? '[]')) as string[],
  };
}
