import type { FastifyRequest } from 'fastify';
import { messageOf } from '#core';
import { PanlexError } from '#panlex-api';

/** A POST's parameters are a JSON object, whatever its Content-Type says. An empty body has none. */
export async function parametersInBody(request: FastifyRequest): Promise<Record<string, unknown>> {
  let body: unknown;
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(await bytesOf(request));
    body = text.trim() === '' ? {} : JSON.parse(text);
  } catch (error) {
    if (error instanceof PanlexError) throw error;
    throw new PanlexError('InvalidContent', `The body must be JSON in UTF-8: ${messageOf(error)}`);
  }
  if (typeof body === 'object' && body !== null && !Array.isArray(body)) return { ...body };
  throw new PanlexError('InvalidContent', 'The body must be a JSON object, such as {"uid": "ron-000"}.');
}

async function bytesOf({ raw, routeOptions: { bodyLimit } }: FastifyRequest): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  // Destroying the request would take the connection with it, and the client would not hear why.
  for await (const chunk of raw.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    if ((bytes += chunk.length) > bodyLimit) break;
    chunks.push(chunk);
  }
  if (bytes <= bodyLimit) return Buffer.concat(chunks);
  raw.resume();
  throw new PanlexError('RequestEntityTooLarge', `A body may have up to ${bodyLimit / 2 ** 20} MiB.`);
}
