import type { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import { REQUEST_LIMITS } from './limits.js';

/** Sends a file under a name that may hold any text. */
export function sendFile(reply: FastifyReply, name: string, mediaType: string, content: Readable): FastifyReply {
  const plain = name.replace(/[^\w.-]/g, '_');
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  // A download holds a connection to PostgreSQL, which a client that has stopped reading must not keep for ever.
  reply.raw.setTimeout(REQUEST_LIMITS.stalledSeconds * 1000, () => reply.raw.destroy());
  return reply
    .header('content-disposition', `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`)
    .type(mediaType)
    .send(content);
}
