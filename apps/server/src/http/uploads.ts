import { createHash, randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { applyDecorators } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { codeOf, Refusal } from '#core';
import type { Upload } from '#lexicon';
import { REQUEST_LIMITS } from './limits.js';

const BYTES = 'application/octet-stream';
const NO_ROOM = new Set<unknown>(['ENOSPC', 'EDQUOT', 'EFBIG']);

/** Fastify leaves the body unread, whatever type the client calls it. */
export function ReadsOwnBody() {
  return RouteConfig({ upload: true });
}

/** The body is a file, whatever type the client calls it, and is read only once the caller is known. */
export function TakesFile(description: string) {
  return applyDecorators(
    RouteConfig({ upload: true, file: true }),
    ApiConsumes(BYTES),
    ApiBody({ description, schema: { type: 'string', format: 'binary' } }),
  );
}

export function acceptUploads(fastify: FastifyInstance): void {
  fastify.addHook('onRequest', (request, _reply, done) => {
    if ('upload' in request.routeOptions.config) request.raw.headers['content-type'] = BYTES;
    done();
  });
  fastify.addContentTypeParser(BYTES, (_request, _payload, done) => done(null));
}

export interface Expected {
  name: string;
  maxBytes: number;
}

/** Keeps a request's body as a file for as long as some work on it takes. */
export async function withUpload<T>(
  request: FastifyRequest,
  folder: string,
  expected: Expected,
  work: (upload: Upload) => Promise<T>,
): Promise<T> {
  const upload = await receive(request, folder, expected);
  try {
    return await work(upload);
  } finally {
    await discard(upload);
  }
}

export function discard({ path }: Upload): Promise<void> {
  return rm(path, { force: true });
}

/** Writes a request's body to a file, which the caller discards. */
export async function receive(request: FastifyRequest, folder: string, { name, maxBytes }: Expected): Promise<Upload> {
  const limit = maxBytes < 2 ** 30 ? `${maxBytes / 2 ** 20} MiB` : `${maxBytes / 2 ** 30} GiB`;
  const tooLarge = new Refusal('too-large', 'file-too-large', `A file may have up to ${limit}.`);
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge;
  const path = join(folder, randomUUID());
  const hash = createHash('sha256');
  let bytes = 0;
  async function* measured(): AsyncGenerator<Buffer> {
    // Destroying the request would take the connection with it, and the client would not hear why.
    for await (const chunk of request.raw.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((bytes += chunk.length) > maxBytes) throw tooLarge;
      hash.update(chunk);
      yield chunk;
    }
  }
  const { socket } = request.raw;
  socket.setTimeout(REQUEST_LIMITS.stalledSeconds * 1000);
  try {
    await pipeline(measured, createWriteStream(path, { mode: 0o600, highWaterMark: 1 << 20 }));
    return { path, name, sha256: hash.digest('hex') };
  } catch (error) {
    await rm(path, { force: true });
    if (codeOf(error) === 'ECONNRESET') throw new Refusal('malformed', 'upload-cut-short', 'The upload was cut short.');
    if (!NO_ROOM.has(codeOf(error))) throw error;
    throw new Refusal('unavailable', 'disk-full', 'The server’s disk for uploads is full. Try again when it has room.');
  } finally {
    socket.setTimeout(0);
  }
}
