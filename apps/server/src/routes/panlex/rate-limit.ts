import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { LIMITS, PanlexError } from '#panlex-api';

const MINUTE_MS = 60_000;
const LOOPBACK = /^(::1$|(::ffff:)?127\.)/;

/** Counts each address's requests. All counts end together, so memory never holds more than a minute's addresses. */
@Injectable()
export class RateLimit implements CanActivate {
  private readonly counts = new Map<string, number>();
  private ends = 0;

  canActivate(context: ExecutionContext): boolean {
    const { ip } = context.switchToHttp().getRequest<FastifyRequest>();
    if (LOOPBACK.test(ip)) return true;
    const now = performance.now();
    if (now >= this.ends) {
      this.counts.clear();
      this.ends = now + MINUTE_MS;
    }
    const [most, count] = [LIMITS.requestsPerMinute, (this.counts.get(ip) ?? 0) + 1];
    this.counts.set(ip, count);

    const reply = context.switchToHttp().getResponse<FastifyReply>();
    void reply.headers({ 'x-ratelimit-limit': most, 'x-ratelimit-remaining': Math.max(most - count, 0) });
    if (count <= most) return true;
    const seconds = Math.ceil((this.ends - now) / 1000);
    void reply.header('retry-after', seconds);
    throw new PanlexError(
      'TooManyRequests',
      `An address may make ${most} requests a minute. Try again in ${seconds} seconds.`,
    );
  }
}
