import http, { type ClientRequest, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import https from 'node:https';
import { finished, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, Refusal } from '#core';
import type { Page } from '#ledger';
import type { Job, ProblemDetails } from '#server';
import { readPages, type Paging } from './paging.js';
import { ProgressLine } from './progress.js';

/** A proxy may never ask for the body. */
const CONTINUE_MS = 1000;

export type Query = Record<string, string | number | boolean | string[] | undefined>;

export interface Call {
  query?: Query;
  /** A stream is sent as it is, anything else as JSON. */
  body?: unknown;
  headers?: OutgoingHttpHeaders;
  /** Null lets the call outlast an interruption. */
  signal?: null;
}

/** The server's refusal. */
export class ApiError extends Error {
  constructor(
    readonly details: ProblemDetails,
    readonly retryAfterSeconds?: number,
  ) {
    super(details.detail);
  }
}

/** A route, with the user's words escaped: route`approvers/${label}`. */
export function route(fixed: TemplateStringsArray, ...words: (string | number)[]): string {
  // No escape keeps these from being read as steps of a path.
  const unusable = words.find((word) => /^\.{0,2}$/.test(String(word)));
  if (unusable !== undefined) throw new Refusal('malformed', 'invalid-usage', `"${unusable}" cannot be a name.`);
  return String.raw(fixed, ...words.map(encodeURIComponent));
}

/** The HTTP API. It uses node:http because `fetch` gives up on an answer that takes five minutes. */
export class Api {
  private connection?: Promise<{ url: string; token?: string }>;

  constructor(
    private readonly connect: () => Promise<{ url: string; token?: string }>,
    private readonly signal: AbortSignal,
  ) {}

  async urlOf(path: string): Promise<string> {
    return new URL(path, (await (this.connection ??= this.connect())).url).href;
  }

  get<T>(path: string, query?: Query): Promise<T> {
    return this.json('GET', path, { query });
  }

  async json<T>(method: string, path: string, call: Call = {}): Promise<T> {
    return parse(await this.send(method, path, call)) as Promise<T>;
  }

  /** The part of a list that the options ask for. Those that are not about paging are its parameters. */
  page<Answer extends Page<unknown>>(path: string, { limit, after, all, ...query }: Query & Paging): Promise<Answer> {
    return readPages((paging) => this.get<Answer>(path, { ...query, ...paging }), { limit, after, all });
  }

  async all<Item>(path: string, query: Query): Promise<Item[]> {
    return (await this.page<Page<Item>>(path, query)).items;
  }

  /** Starts a job and shows its progress until it ends. An interruption cancels it. */
  async job<T>(path: string, { method = 'POST', ...call }: Call & { method?: string } = {}): Promise<T> {
    return this.watch(
      await this.json<Job>(method, path, { ...call, headers: { ...call.headers, prefer: 'respond-async' } }),
    );
  }

  async watch<T>(job: Job, { cancels } = { cancels: true }): Promise<T> {
    const line = new ProgressLine();
    try {
      while (job.state === 'running') {
        line.show(job.progress);
        if (!cancels) this.signal.throwIfAborted();
        const [method, query] = this.signal.aborted ? ['DELETE', {}] : ['GET', { waitMs: 250 }];
        job = await this.json<Job>(method, route`jobs/${job.id}`, { query, signal: null });
      }
    } finally {
      line.clear();
    }
    if (job.error) throw new ApiError(job.error);
    return job.result as T;
  }

  /** Waits out the server's limit on the rate of requests, unless that would mean reading a stream twice. */
  async send(method: string, path: string, call: Call): Promise<IncomingMessage> {
    for (;;) {
      try {
        return await this.sendOnce(method, path, call);
      } catch (error) {
        if (!(error instanceof ApiError) || error.details.code !== 'too-many-requests') throw error;
        const seconds = error.retryAfterSeconds;
        if (!seconds || (call.body instanceof Readable && call.body.readableFlowing !== null)) throw error;
        process.stderr.write(`The server’s limit on requests is reached. Trying again in ${seconds} seconds.\n`);
        await sleep(seconds * 1000, undefined, { signal: this.signal }).catch(() => Promise.reject(error));
      }
    }
  }

  private async sendOnce(method: string, path: string, { query = {}, body, headers, signal }: Call) {
    const { url, token } = await (this.connection ??= this.connect());
    const target = new URL(`${url.replace(/\/+$/, '')}/api/v1/${path}`);
    for (const [name, values = []] of Object.entries(query)) {
      for (const value of [values].flat()) target.searchParams.append(name, String(value));
    }
    const type = body instanceof Readable ? 'application/octet-stream' : 'application/json';
    const json = body === undefined || body instanceof Readable ? undefined : JSON.stringify(body);
    const request = (target.protocol === 'https:' ? https : http).request(target, {
      method,
      signal: signal === null ? undefined : this.signal,
      headers: {
        ...(token ? { authorization: `Bearer ${token}` } : {}),
        ...(body === undefined ? {} : { 'content-type': type }),
        ...(json === undefined ? {} : { 'content-length': Buffer.byteLength(json) }),
        ...(body instanceof Readable ? { expect: '100-continue' } : {}),
        ...headers,
      },
    });
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request.on('response', resolve).on('error', (error) => {
        reject(
          new Refusal('unavailable', 'server-unreachable', `No answer from ${target.origin}: ${messageOf(error)}`),
        );
      });
      if (body instanceof Readable) upload(body, request, reject);
      else request.end(json);
    });
    if (response.statusCode === 204) return response.resume();
    if ((response.statusCode ?? 0) < 300) return response;
    // A refusal may come before the upload has ended.
    const details = await parse(response).finally(() => request.destroy());
    throw isProblem(details) ? new ApiError(details, Number(response.headers['retry-after'])) : notLexledger(response);
  }
}

/** Leaves the stream unread until the server asks for it, so that a request that is turned away can be made again. */
function upload(body: Readable, request: ClientRequest, fail: (error: Error) => void): void {
  const stopWaiting = () => {
    clearTimeout(impatience);
    request.off('continue', start);
  };
  const start = () => {
    stopWaiting();
    body.pipe(request);
  };
  const impatience = setTimeout(start, CONTINUE_MS);
  request.on('continue', start).on('response', stopWaiting).on('close', stopWaiting);
  finished(body, { writable: false }, (error) => {
    if (!error) return;
    fail(error);
    request.destroy();
  });
}

async function parse(response: IncomingMessage): Promise<unknown> {
  const body = await text(response);
  try {
    return JSON.parse(body);
  } catch {
    throw notLexledger(response);
  }
}

function isProblem(value: unknown): value is ProblemDetails {
  return typeof value === 'object' && value !== null && 'detail' in value && 'problems' in value;
}

function notLexledger({ statusCode = 0 }: IncomingMessage): Refusal {
  return new Refusal(
    'unavailable',
    'unexpected-answer',
    `The answer (HTTP ${statusCode}) is not from a Lexledger server.`,
  );
}
