import { once } from 'node:events';
import { readdir, stat } from 'node:fs/promises';
import http from 'node:http';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { DataFolder } from '#data-folder';
import { jsonl, word } from '../support/client.js';
import { itInFull } from '../support/full.js';
import { LOGS_OF_RUN, useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { expectSound, Writes } from './soundness.js';

const settings = { NODE_OPTIONS: `--import=${pathToFileURL(resolve('test/faults/tell-memory.js'))}` };

describe.each(LOGS_OF_RUN)('on %s', (log) => {
  const store = useStore(log, { shared: true, settings });
  const writes = new Writes();
  const requests = [];
  afterEach(() => requests.splice(0).forEach((request) => request.destroy()));

  function open(method, path, headers = {}) {
    const options = { method, agent: false, headers: { authorization: `Bearer ${store.token.trim()}`, ...headers } };
    const request = http.request(`${store.url}/api/v1/${path}`, options).on('error', () => undefined);
    requests.push(request);
    return request;
  }

  it('commits nothing of an upload whose client goes away, and keeps no file', async () => {
    const { scratch } = await DataFolder.open(store.folder.path);
    const { message, meanings } = writes.plan('atlas', 100);
    // It ends with a line, so what has come would pass for a whole file.
    const half = `${jsonl(meanings.slice(0, 50))}\n`;
    const path = `approvers/atlas/imports?${new URLSearchParams({ name: 'words.jsonl', message })}`;
    for (const headers of [{ 'content-length': 2 * half.length }, { prefer: 'respond-async' }]) {
      for (const leave of ['end', 'resetAndDestroy']) {
        const request = open('POST', path, headers);
        request.write(half);
        await until(async () => {
          const [name] = await readdir(scratch);
          return name !== undefined && (await stat(join(scratch, name))).size === Buffer.byteLength(half);
        });
        request.socket[leave]();
        await until(async () => (await readdir(scratch)).length === 0);
      }
    }
    expect(await store.get('jobs')).toEqual({ items: [], next: null });
    expect(await expectSound(store, writes)).toEqual([]);
    expect(store.server.output.stderr).not.toContain('"stack"');
    expect((await writes.import(store, 'atlas', 100)).revision).toBe(1);
  });

  /** A consumer of the feed that reads nothing until it is asked for the IDs up to some event. */
  async function follow(after) {
    const [response] = await once(open('GET', 'changes', { 'last-event-id': after }).end(), 'response');
    return async (last) => {
      const ids = [];
      for await (const line of createInterface(response)) {
        if (line.startsWith('id: ')) ids.push(line.slice(4));
        if (ids.at(-1) === String(last)) break;
      }
      response.destroy();
      return ids.slice(1); // The first only says where the stream starts.
    };
  }

  async function megabytesHeld() {
    const asked = store.server.output.stdout.match(/^memory /gm)?.length ?? 0;
    store.server.child.kill('SIGUSR2');
    return Number(await store.server.prints(new RegExp(`(?<=memory ${asked}: )\\d+(?=\\n)`))) / 2 ** 20;
  }

  itInFull('holds neither memory nor anyone else for slow consumers, who then miss nothing', async () => {
    const start = await store.revision();
    const slow = await Promise.all(Array.from({ length: 6 }, () => follow(start)));
    const expected = [];
    /** Six megabytes: more than the sockets can take in. */
    async function commitAndFollow(approver) {
      const steady = await follow(await store.revision());
      const metadata = [{ variable: 'note', value: 'x'.repeat(20_000) }];
      const meanings = Array.from({ length: 300 }, (_, n) => ({ denotations: [{ ...word(`eng:${n}`), metadata }] }));
      const { revision } = await store.import(approver, meanings);
      const { events } = await store.get(`revisions/${revision}`);
      const ids = [...Array.from({ length: events }, (_, n) => `${revision}.${n + 1}`), `${revision}`];
      expect(await steady(revision)).toEqual(ids);
      expected.push(...ids);
    }

    // After two, the sockets are full and each consumer holds the batch or two that it may.
    await commitAndFollow('first');
    await commitAndFollow('second');
    const held = await megabytesHeld();
    await commitAndFollow('third');
    // Kept for the six of them, it would take 36.
    expect((await megabytesHeld()) - held).toBeLessThan(15);
    expect(await store.get('/metrics')).toMatch(/^lexledger_feed_consumers [67]$/m);

    const last = expected.at(-1);
    expect(await slow[0](last)).toEqual(expected);
    const beforeLeaving = await slow[1](expected[100]);
    expect([...beforeLeaving, ...(await (await follow(expected[100]))(last))]).toEqual(expected);
    await expectSound(store, writes);
  });
});
