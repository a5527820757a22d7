import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { LIMITS, PanlexError } from '#panlex-api';
import { RATE_WINDOW } from '../../http/admission.js';

const LOOPBACK = /^(::1$|(::ffff:)?127\.)/;

/** PanLex's own limit, which counts by address whoever is asking. */
@Injectable()
export class RateLimit implements CanActivate {
  private count?: ReturnType<FastifyInstance['createRateLimit']>;

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    this.count ??= request.server.createRateLimit({
      ...RATE_WINDOW,
      max: LIMITS.requestsPerMinute,
      allowList: ({ ip }) => LOOPBACK.test(ip),
    });
    const counted = await this.count(request);
    if (counted.isAllowed) return true;

    const { max, remaining, isExceeded, ttlInSeconds } = counted;
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    void reply.headers({ 'x-ratelimit-limit': max, 'x-ratelimit-remaining': remaining });
    if (!isExceeded) return true;
    void reply.header('retry-after', ttlInSeconds);
    throw new PanlexError(
      'TooManyRequests',
      `An address may make ${max} requests a minute. Try again in ${ttlInSeconds} seconds.`,
    );
  }
}
