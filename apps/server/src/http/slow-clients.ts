import type { Socket } from 'node:net';
import { RequestTimeoutException } from '@nestjs/common';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { codeOf, Refusal } from '#core';
import { REQUEST_LIMITS } from './limits.js';
import { details, type Refuse } from './problem-details.js';

/** Fastify's options for a request's line and headers. Node.js refuses these before there is a reply to send on. */
export function limitHeaders({ headerBytes, headerSeconds } = REQUEST_LIMITS) {
  const refusals = new Map<unknown, ReturnType<typeof details>>([
    ['ERR_HTTP_REQUEST_TIMEOUT', details(408, 'request-timeout', `Headers must arrive in ${headerSeconds} seconds.`)],
    [
      'HPE_HEADER_OVERFLOW',
      details(431, 'headers-too-large', `The URL and headers may have up to ${headerBytes / 2 ** 10} KiB together.`),
    ],
  ]);
  const headersTimeout = headerSeconds * 1000;
  return {
    http: { maxHeaderSize: headerBytes, headersTimeout, connectionsCheckingInterval: headersTimeout / 10 },
    clientErrorHandler(error: Error, socket: Socket): void {
      const refusal = refusals.get(codeOf(error)) ?? details(400, 'invalid-request', 'The request is not valid HTTP.');
      const body = JSON.stringify(refusal);
      const head = [
        `HTTP/1.1 ${refusal.status} ${refusal.title}`,
        'content-type: application/problem+json',
        `content-length: ${Buffer.byteLength(body)}`,
        'connection: close',
      ];
      if (socket.writable) socket.write(`${head.join('\r\n')}\r\n\r\n${body}`);
      socket.destroy();
    },
  };
}

/** Node.js's own `requestTimeout` is one for all routes, and would cut off long uploads. */
export function limitBodyTime(fastify: FastifyInstance, refuse: Refuse, { bodySeconds } = REQUEST_LIMITS): void {
  fastify.addHook('onRequest', (request, reply, done) => {
    const { raw, headers } = request;
    const hasBody = 'content-length' in headers || 'transfer-encoding' in headers;
    if (hasBody && !('file' in request.routeOptions.config)) {
      const timer = setTimeout(() => {
        if (raw.complete) return;
        if (reply.raw.headersSent) return void raw.destroy();
        const late = new RequestTimeoutException(`A body must arrive in ${bodySeconds} seconds.`);
        refuse(late, reply.header('connection', 'close'));
      }, bodySeconds * 1000).unref();
      raw.once('close', () => clearTimeout(timer));
    }
    done();
  });
}

/** Aborts once nobody waits for the answer. */
export function whileAwaited(reply: FastifyReply): AbortSignal {
  const gone = new AbortController();
  reply.raw.once('close', () => gone.abort(new Refusal('unavailable', 'cancelled', 'The client has left.')));
  return gone.signal;
}
