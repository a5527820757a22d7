import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { finished } from 'node:stream/promises';
import { Injectable, type BeforeApplicationShutdown } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { TooFrequent } from '#core';
import { Database } from '#database';
import { findToken } from '#registry';
import type { FeedMessage } from '#reporting';
import { REQUEST_LIMITS } from '../../http/limits.js';
import { ProblemFilter } from '../../http/problem-details.js';
import { Settings } from '../../settings.js';

const RETRY_SECONDS = 3;
const FAREWELL_MS = 1000;

type Source = (signal: AbortSignal) => AsyncIterable<FeedMessage[]>;

/** The open streams of server-sent events. */
@Injectable()
export class EventStreams implements BeforeApplicationShutdown {
  private readonly open = new Map<AbortController, Promise<void>>();

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly problems: ProblemFilter,
  ) {}

  get consumers(): number {
    return this.open.size;
  }

  async serve(reply: FastifyReply, startId: string, source: Source): Promise<void> {
    if (this.consumers >= this.settings.feedConsumers)
      throw new TooFrequent(
        'too-many-consumers',
        `consumers of the feed: a server takes ${this.settings.feedConsumers}`,
        RETRY_SECONDS,
      );
    const { raw: response, request } = reply.hijack();
    response.writeHead(200, {
      'content-type': 'text/event-stream; charset=utf-8',
      'cache-control': 'no-store',
      'x-accel-buffering': 'no',
    });
    if (request.method === 'HEAD' || response.destroyed) return void response.end();
    // An ID without data is no event, but a client that loses its connection before the first will resume from it.
    response.write(`retry: ${RETRY_SECONDS * 1000}\nid: ${startId}\n\n`);

    const ending = new AbortController();
    response.on('close', () => ending.abort());
    const heart = setInterval(() => {
      if (!response.writableNeedDrain) response.write(': heartbeat\n\n');
      void this.endIfRevoked(request.headers.authorization, ending);
    }, this.settings.feedHeartbeatSeconds * 1000);
    void this.pump(source, response, ending);

    const closed = once(ending.signal, 'abort').then(async () => {
      clearInterval(heart);
      await finished(response.end(), { signal: AbortSignal.timeout(FAREWELL_MS) }).catch(() => response.destroy());
      this.open.delete(ending);
    });
    this.open.set(ending, closed);
    await closed;
  }

  async beforeApplicationShutdown(): Promise<void> {
    for (const ending of this.open.keys()) ending.abort();
    await Promise.all(this.open.values());
  }

  private async pump(source: Source, response: ServerResponse, ending: AbortController): Promise<void> {
    const { signal } = ending;
    try {
      for await (const messages of source(signal)) {
        signal.throwIfAborted();
        if (response.write(messages.map(frame).join(''))) continue;
        // A consumer that takes nothing gives up its place. It can resume where it stopped.
        const stalled = setTimeout(() => ending.abort(), REQUEST_LIMITS.stalledSeconds * 1000);
        await once(response, 'drain', { signal }).finally(() => clearTimeout(stalled));
      }
    } catch (error) {
      if (!signal.aborted) response.write(`event: problem\ndata: ${JSON.stringify(this.problems.describe(error))}\n\n`);
    } finally {
      ending.abort();
    }
  }

  /** A stream may last for months, and must not outlast the token that opened it. */
  private async endIfRevoked(authorization: string | undefined, ending: AbortController): Promise<void> {
    if (authorization === undefined) return;
    const token = await findToken(this.database, authorization.replace(/^Bearer +/i, '')).catch(() => undefined);
    if (!token) ending.abort();
  }
}

function frame({ id, event, data }: FeedMessage): string {
  return `id: ${id}\nevent: ${event}\ndata: ${JSON.stringify(data)}\n\n`;
}
