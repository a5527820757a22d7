import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import files from '@fastify/static';
import type { FastifyInstance } from 'fastify';

const BUILD = new URL('../../../web/', import.meta.url);
const NOT_A_PAGE = /^\/(api|v2|assets|health|metrics)(\/|\?|$)/;

/** The component library writes style elements, which carry the nonce. Nothing else may be inline, or from elsewhere. */
function policy(nonce: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data: blob:",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** Serves the built workbench. Every view has a URL, so any path that is not the API's gets the one page. */
export async function serveWorkbench(fastify: FastifyInstance): Promise<void> {
  const root = fileURLToPath(new URL('assets', BUILD));
  await fastify.register(files, { root, prefix: '/assets/', maxAge: '1y', immutable: true, decorateReply: false });
  fastify.get('/*', async (request, reply) => {
    if (NOT_A_PAGE.test(request.url)) {
      reply.callNotFound();
      return reply;
    }
    const nonce = randomBytes(16).toString('base64');
    const page = await readFile(new URL('index.html', BUILD), 'utf8');
    return reply
      .headers({ 'content-security-policy': policy(nonce), 'cache-control': 'no-store' })
      .type('text/html; charset=utf-8')
      .send(page.replace('STYLE_NONCE', nonce));
  });
}
