import assert from 'node:assert/strict';
import autocannon from 'autocannon';

export const CLIENTS = 16;
const WARMING_SECONDS = 3;
const SECONDS = 8;

export interface Call {
  path: string;
  /** A call that has one is a POST. */
  body?: object;
  isRight(answer: string): boolean;
}

export interface Load {
  url: string;
  token?: string;
  /** A client makes its next call as soon as its last is answered. */
  next(client: number): Call;
}

export interface Outcome {
  /** Answers a second. */
  rate: number;
  /** In seconds, one for each answer. Calls that are under way at the end have none. */
  latencies: number[];
}

/** Keeps a server busy, first to warm it up. Fails if any call does, or any answer is wrong. */
export async function warmLoad(scale: number, load: Load): Promise<Outcome> {
  await loadFor(Math.max(WARMING_SECONDS * scale, 1), load);
  return loadFor(Math.max(SECONDS * scale, 1), load);
}

async function loadFor(duration: number, load: Load): Promise<Outcome> {
  const latencies: number[] = [];
  const failures: string[] = [];
  let clients = 0;
  const setupClient = (client: autocannon.Client) => {
    client.setRequests([callsOf(load, clients++, failures)]);
    // autocannon's own histogram has only whole milliseconds.
    client.on('response', (_status, _bytes, milliseconds) => latencies.push(milliseconds / 1000));
  };
  const options = { url: load.url, connections: CLIENTS, duration, timeout: 60, sampleInt: 50 };
  const start = performance.now();
  const { errors } = await autocannon({ ...options, setupClient });
  const seconds = (performance.now() - start) / 1000;
  assert.equal(errors, 0, 'Connections failed or timed out');
  assert.equal(failures.length, 0, `${failures.length} wrong answers, such as: ${failures[0] ?? ''}`);
  assert(latencies.length > 0, 'No call was answered');
  return { rate: latencies.length / seconds, latencies };
}

function callsOf(load: Load, client: number, failures: string[]): autocannon.Request {
  const authorization = load.token ? { authorization: `Bearer ${load.token}` } : {};
  let call: Call;
  return {
    setupRequest(request) {
      const { path, body } = (call = load.next(client));
      if (!body) return { ...request, path, headers: { ...authorization } };
      const headers = { ...authorization, 'content-type': 'application/json' };
      return { ...request, path, headers, method: 'POST', body: JSON.stringify(body) };
    },
    onResponse(status, answer) {
      if (status >= 300 || !call.isRight(answer)) failures.push(`${call.path}: ${status} ${answer}`);
    },
  };
}
