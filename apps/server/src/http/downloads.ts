import type { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';

/** A download holds a connection to PostgreSQL, which a client that has stopped reading must not keep for ever. */
const STALLED_MS = 300_000;

/** Sends a file under a name that may hold any text. */
export function sendFile(reply: FastifyReply, name: string, mediaType: string, content: Readable): FastifyReply {
  const plain = name.replace(/[^\w.-]/g, '_');
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  reply.raw.setTimeout(STALLED_MS, () => reply.raw.destroy());
  return reply
    .header('content-disposition', `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`)
    .type(mediaType)
    .send(content);
}
