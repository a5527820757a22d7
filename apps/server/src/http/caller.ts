import { createHash, createHmac } from 'node:crypto';
import { createParamDecorator } from '@nestjs/common';
import { Refusal } from '#core';
import type { Audit } from '#ledger';
import type { Identified } from './access.js';
import type { WriteQuery } from './parameters.js';

/** A signed-in user's request. */
export class Caller {
  readonly user: string;
  readonly tokenId: string;

  constructor(readonly request: Identified) {
    if (!request.token) throw new Error('The route lets anyone in, yet asks who is calling');
    this.user = request.token.user;
    this.tokenId = request.token.id;
  }

  get address(): string {
    return this.request.ip;
  }

  get prefersJob(): boolean {
    return /\brespond-async\b/.test(this.header('prefer') ?? '');
  }

  /** `content` stands for the body when that is an upload. */
  audit({ message, wait }: WriteQuery, content: unknown = this.request.body): Audit {
    return { actor: this.user, message, wait, request: this.digests(content), unchangedSince: this.ifMatch() };
  }

  private digests(content: unknown): Audit['request'] {
    const key = this.header('idempotency-key');
    if (key === undefined) return undefined;
    if (key.length === 0 || key.length > 255) {
      throw new Refusal('malformed', 'invalid-request', 'An Idempotency-Key has 1 to 255 characters.');
    }
    const { method, url } = this.request;
    const asked = JSON.stringify([method, url, content]);
    return {
      key: createHash('sha256').update(`${this.user} ${key}`).digest('base64url'),
      fingerprint: createHmac('sha256', key).update(asked).digest('base64url'),
    };
  }

  private ifMatch(): number | undefined {
    const tag = this.header('if-match');
    if (tag === undefined || tag === '*') return undefined;
    const revision = /^(?:W\/)?"?(\d{1,9})"?$/.exec(tag)?.[1];
    if (revision !== undefined) return Number(revision);
    throw new Refusal('malformed', 'invalid-request', 'If-Match takes one ETag that the server gave, such as "42".');
  }

  private header(name: string): string | undefined {
    return this.request.headers[name]?.toString();
  }
}

export const Calling = createParamDecorator((_data, context) => new Caller(context.switchToHttp().getRequest()));
