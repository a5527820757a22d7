import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { Query } from '../api.js';
import { saveAs } from '../files.js';
import { tell } from '../output.js';
import type { Session } from '../session.js';

/** Fetches an exported file to a path, to standard output or, under `--json`, into the result. */
export async function download(session: Session, path: string, query: Query, output?: string): Promise<void> {
  const response = await session.api.send('GET', path, { query });
  const losses = JSON.parse(decodeURIComponent(String(response.headers['lexledger-losses'] ?? '[]'))) as string[];
  const about = { revision: Number(response.headers['lexledger-revision']), losses };
  for (const loss of losses) tell(`warning: ${loss}`);
  if (output !== undefined && output !== '-') {
    await saveAs(output, response);
    session.print({ ...about, path: output }, () => `Wrote ${output}, as of revision ${about.revision}.`);
  } else if (session.options.json) {
    const encoding = response.headers['content-type']?.includes('zip') ? 'base64' : 'utf8';
    session.print({ ...about, encoding, content: (await buffer(response)).toString(encoding) }, () => '');
  } else await pipeline(response, process.stdout, { end: false });
}
