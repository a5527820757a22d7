import { Catch, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { TooFrequent } from '#core';
import { PanlexError, type Answer } from '#panlex-api';
import { ProblemFilter } from '../../http/problem-details.js';

export const OPEN_TO_ALL = {
  'access-control-allow-origin': '*',
  'access-control-expose-headers': '*',
  'cross-origin-resource-policy': 'cross-origin',
};

const CODES: Partial<Record<number, PanlexError['code']>> = {
  401: 'Unauthorized',
  429: 'TooManyRequests',
  500: 'Internal',
  503: 'ServiceUnavailable',
};

export function send(reply: FastifyReply, { status, body, indent }: Answer): void {
  if (status === 401) void reply.header('www-authenticate', 'Bearer');
  const json = JSON.stringify(body, undefined, indent ? 2 : undefined);
  void reply.status(status).headers(OPEN_TO_ALL).type('application/json; charset=utf-8').send(json);
}

/** Puts any failure in PanLex's terms. */
@Catch()
export class PanlexErrorFilter implements ExceptionFilter {
  constructor(private readonly problems: ProblemFilter) {}

  catch(error: unknown, host: ArgumentsHost): void {
    this.answer(error, host.switchToHttp().getResponse());
  }

  answer(error: unknown, reply: FastifyReply): void {
    if (error instanceof TooFrequent) void reply.header('retry-after', error.retryAfterSeconds);
    send(reply, this.translate(error).answer);
  }

  private translate(error: unknown): PanlexError {
    if (error instanceof PanlexError) return error;
    const { status, detail } = this.problems.describe(error);
    return new PanlexError(CODES[status] ?? 'InvalidArgument', detail);
  }
}
