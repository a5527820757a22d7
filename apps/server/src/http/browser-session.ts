import type { FastifyReply, FastifyRequest } from 'fastify';
import { Refusal } from '#core';

const COOKIE = 'lexledger_session';
const OPTIONS = { path: '/', httpOnly: true, sameSite: 'strict', secure: 'auto' } as const;

/** The code is in the fragment, which a browser sends to no server and a proxy writes in no log. */
export function signInPath(code: string): string {
  return `/sign-in#${code}`;
}

export function keepSession(reply: FastifyReply, { token, expires }: { token: string; expires: Date | null }): void {
  void reply.setCookie(COOKIE, token, { ...OPTIONS, expires: expires ?? undefined });
}

export function forgetSession(reply: FastifyReply): void {
  void reply.clearCookie(COOKIE, OPTIONS);
}

export function sessionIn(request: FastifyRequest): string | undefined {
  return request.cookies[COOKIE];
}

/**
 * SameSite lets a page on another port or subdomain send our cookie. But a page of another origin cannot add a header
 * without a preflight, which we never allow, and browsers say where a request comes from.
 */
export function requireOwnPage({ headers }: FastifyRequest): void {
  if (headers['x-requested-with'] && (headers['sec-fetch-site'] ?? 'same-origin') === 'same-origin') return;
  throw new Refusal(
    'forbidden',
    'cross-site-request',
    'Only the workbench’s own pages can act on a browser’s sign-in.',
  );
}
