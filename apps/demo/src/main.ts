import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { messageOf } from '#core';
import { DataFolder } from '#data-folder';
import { DEFAULT_PORT, serve } from '#server';
import { emojiNames } from './emoji-names.js';

// `npm start`: a server with something to look up. It has a folder of its own, so that a real store starts empty.

const DEMO_FOLDER = fileURLToPath(new URL('../../../../.demo', import.meta.url));
const APPROVER = 'cldr-emoji';

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interruption.abort());

try {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({ options: { port: text, host: text, data: text } });
  const folder = await DataFolder.open(values.data ?? (process.env.LEXLEDGER_DATA || DEMO_FOLDER));
  const options = { host: values.host ?? '127.0.0.1', port: Number(values.port ?? (process.env.PORT || DEFAULT_PORT)) };
  await serve(folder, options, interruption.signal, async (url, signIn) => {
    await loadIfEmpty(url, (await folder.readOwnerToken()) ?? '');
    console.log(welcome(url, signIn, folder.path === DEMO_FOLDER ? '.demo' : JSON.stringify(folder.path)));
  });
} catch (error) {
  if (!interruption.signal.aborted) {
    console.error(`error: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}

async function loadIfEmpty(url: string, token: string): Promise<void> {
  const { revision } = (await (await fetch(`${url}/health`)).json()) as { revision: number };
  if (revision > 0) return;
  console.error('Loading the demo: the names of emoji, from the Unicode CLDR…');
  const query = new URLSearchParams({ format: 'jsonl', name: 'emoji-names.jsonl', message: 'Load the demo' });
  const response = await fetch(`${url}/api/v1/approvers/${APPROVER}/imports?${query.toString()}`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}` },
    body: [...emojiNames()].map((meaning) => JSON.stringify(meaning)).join('\n'),
    signal: interruption.signal,
  });
  if (!response.ok) throw new Error(`The demo did not load: ${await response.text()}`);
}

function welcome(url: string, signIn: string | undefined, data: string): string {
  return `
Lexledger is running at ${url}

  The workbench    ${signIn ? `${signIn}  (signs you in as the owner, once)` : url}
  Look up a word   ${url}/api/v1/translations?text=dog&from=eng
  From a terminal  npx lexledger translate dog --from English --to Romanian --data ${data}
  Browse the API   ${url}/api/v1/docs
  Remove the demo  npx lexledger approver withdraw ${APPROVER} --data ${data}

Ctrl-C stops it.`;
}
