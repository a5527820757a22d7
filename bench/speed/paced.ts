import assert from 'node:assert/strict';
import { get, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { timed } from '../figures.js';
import type { Call, Load } from './load.js';

const INTERVAL_MS = 10;

/**
 * The latencies, in seconds, of lookups that are sent at a steady pace until some other work ends. None waits for the
 * one before: a client that did would meet a long stall only once, and its p99 would hide it.
 */
export async function pacedDuring(work: Promise<unknown>, load: Load): Promise<number[]> {
  const latencies: Promise<number>[] = [];
  const timer = setInterval(() => {
    const latency = timed(() => ask(load.url, load.next(0))).then(({ seconds }) => seconds);
    latency.catch(() => undefined); // A failure is thrown below, once the work has ended.
    latencies.push(latency);
  }, INTERVAL_MS);
  await work.finally(() => clearInterval(timer));
  return Promise.all(latencies);
}

async function ask(url: string, call: Call): Promise<void> {
  const response = await new Promise<IncomingMessage>((resolve, reject) =>
    get(url + call.path, resolve).on('error', reject),
  );
  const answer = await text(response);
  assert(response.statusCode === 200 && call.isRight(answer), `${call.path}: ${answer}`);
}
