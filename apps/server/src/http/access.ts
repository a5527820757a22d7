import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyRequest } from 'fastify';
import { Refusal } from '#core';
import { requireOwnPage } from './browser-session.js';
import { Settings } from '../settings.js';

/** Overrides the rule that a write needs a token and a read needs one only if the settings say so. */
export const Access = Reflector.createDecorator<'anyone' | 'reader' | 'signed-in'>();

export interface Identified extends FastifyRequest {
  /** Set on admission, if the request bears a valid token or session. */
  token?: { id: string; user: string };
}

/** Requires a valid token where one is needed. What its user may do is for the command handlers to say. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly settings: Settings,
    private readonly reflector: Reflector,
  ) {}

  canActivate(context: ExecutionContext): boolean {
    const request = context.switchToHttp().getRequest<Identified>();
    const access = this.reflector.getAllAndOverride<string | undefined>(Access, [
      context.getHandler(),
      context.getClass(),
    ]);
    if (access === 'anyone') return true;

    if (request.headers.authorization !== undefined) {
      if (request.token) return true;
      throw new Refusal('unauthenticated', 'invalid-token', 'That token is unknown, revoked or expired.');
    }
    if (request.token) {
      if (!['GET', 'HEAD'].includes(request.method)) requireOwnPage(request);
      return true;
    }
    const reads = access === undefined ? ['GET', 'HEAD'].includes(request.method) : access === 'reader';
    if (reads && this.settings.reading === 'public') return true;
    throw new Refusal('unauthenticated', 'token-required', 'This needs a token, sent as "Authorization: Bearer …".');
  }
}
