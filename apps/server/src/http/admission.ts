import type { ServerResponse } from 'node:http';
import rateLimit, { normalizeIP } from '@fastify/rate-limit';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { TooFrequent } from '#core';
import type { Database } from '#database';
import { findToken } from '#registry';
import type { Identified } from './access.js';
import { sessionIn } from './browser-session.js';
import type { Refuse } from './problem-details.js';

/** Health probes, and the workbench's files and page. Told by route, since a URL can be spelt in many ways. */
const EXEMPT = /^\/(health|assets\/|\*$)/;

export const RATE_WINDOW = { timeWindow: 60_000, cache: 100_000 };

function tooManyRequests({ token }: Identified, most: number, seconds: number): TooFrequent {
  const who = token ? 'a user' : 'an address without a valid token';
  return new TooFrequent('too-many-requests', `requests: ${who} may make ${most} a minute`, seconds);
}

/** Finds out who is asking and counts the request against them, before any of its body is read. */
export async function admitRequests(fastify: FastifyInstance, database: Database, perMinute: number, refuse: Refuse) {
  await fastify.register(rateLimit, { global: false });
  const count = fastify.createRateLimit({ ...RATE_WINDOW, max: perMinute, keyGenerator: askerOf });

  async function admit(request: Identified): Promise<void> {
    const secret = request.headers.authorization?.replace(/^Bearer +/i, '') ?? sessionIn(request);
    if (secret !== undefined) request.token = await findToken(database, secret);
    if (perMinute === 0) return;
    const counted = await count(request);
    if (!counted.isAllowed && counted.isExceeded) throw tooManyRequests(request, perMinute, counted.ttlInSeconds);
  }

  const invite = deferContinue(fastify);
  fastify.decorateRequest('token');
  fastify.addHook('onRequest', (request, reply, done) => {
    const proceed = () => {
      invite(reply);
      done();
    };
    if (EXEMPT.test(request.routeOptions.url ?? '')) proceed();
    else admit(request).then(proceed, (error: unknown) => refuse(error, reply));
  });
}

function askerOf({ token, ip }: Identified): string {
  return token ? `user ${token.user}` : `address ${normalizeIP(ip)}`;
}

/** Node.js would answer `Expect: 100-continue` at once. A client that is turned away first still has its body to send. */
function deferContinue({ server }: FastifyInstance): (reply: FastifyReply) => void {
  const waiting = new WeakSet<ServerResponse>();
  server.on('checkContinue', (request, response) => {
    waiting.add(response);
    server.emit('request', request, response);
  });
  return ({ raw }) => {
    if (waiting.delete(raw)) raw.writeContinue();
  };
}
