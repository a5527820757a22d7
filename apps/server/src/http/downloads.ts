import type { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';

/** Sends a file under a name that may hold any text. */
export function sendFile(reply: FastifyReply, name: string, mediaType: string, content: Readable): FastifyReply {
  const plain = name.replace(/[^\w.-]/g, '_');
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return reply
    .header('content-disposition', `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`)
    .type(mediaType)
    .send(content);
}
