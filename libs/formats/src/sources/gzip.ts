import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { codeOf, messageOf, quoted, Refusal } from '#core';
import { LIMITS } from '../limits.js';
import type { SourceFile } from '../reader.js';
import { unreadable } from '../reading.js';
import { packingOf } from './signatures.js';
import { expandsTooFar } from './zip.js';

const MIB = 1024 ** 2;
/** Deflate can do no better. */
const HIGHEST_RATIO = 1032;
/** How much is expanded before its ratio is taken for that of the whole file. */
const TRIAL_BYTES = 32 * MIB;

export function withoutGzipSuffix(name: string): string {
  return name.replace(/(?<=[^/])\.gz(ip)?$/i, '');
}

/** The files as readers see them: each that proves to be gzipped is expanded as it is read, under one limit for all. */
export function gunzipped(files: SourceFile[], limit: number = LIMITS.expandedBytes): SourceFile[] {
  const taken = new Set(files.map(({ path }) => path));
  let total = 0;
  return files.map((file) => {
    // A file is read more than once, and counts once.
    let counted = 0;
    async function* bytes(): AsyncGenerator<Buffer> {
      let length = 0;
      for await (const chunk of expand(file)) {
        length += chunk.length;
        total += Math.max(0, length - counted);
        counted = Math.max(counted, length);
        if (total > limit) throw expandsTooFar(file.path);
        yield chunk;
      }
    }
    const path = withoutGzipSuffix(file.path);
    const open = () => Promise.resolve(Readable.from(bytes(), { objectMode: false }));
    const naming = taken.has(path) ? { path: file.path } : { path, storedAs: file.path };
    return { ...naming, ...(file.modified && { modified: file.modified }), open };
  });
}

async function* expand(file: SourceFile): AsyncGenerator<Buffer> {
  const stream = await file.open();
  const rest = stream[Symbol.asyncIterator]() as AsyncIterableIterator<Buffer>;
  try {
    const first = await rest.next();
    if (first.done) return;
    const whole = (async function* () {
      yield first.value;
      yield* rest;
    })();
    if (packingOf(first.value) !== 'gzip') yield* whole;
    // A failure reaches us through the last stream.
    else yield* pipeline(whole, createGunzip({ chunkSize: 65_536 }), () => undefined) as AsyncIterable<Buffer>;
  } catch (error) {
    if (!isZlibError(error)) throw error;
    const cause = codeOf(error) === 'Z_BUF_ERROR' ? 'is cut short' : `is damaged: ${quoted(messageOf(error))}`;
    throw unreadable('unreadable-archive', `The gzip file ${quoted(file.path)} ${cause}. Pack or fetch it again.`);
  } finally {
    stream.destroy();
  }
}

/**
 * Gzip states its size only modulo 4 GiB. So a file that is on course to pass the limit is expanded here, with nothing
 * parsed or kept, which is far quicker than finding out in the middle of an import.
 */
export async function checkExpansion(path: string, name: string, size: number, limit: number = LIMITS.expandedBytes) {
  if (size * HIGHEST_RATIO <= limit) return;
  const gunzip = pipeline(createReadStream(path), createGunzip({ chunkSize: MIB }), () => undefined);
  let length = 0;
  try {
    for await (const chunk of gunzip as AsyncIterable<Buffer>) {
      length += chunk.length;
      if (length > limit) throw expandsTooFar(name);
      if (length > TRIAL_BYTES && (length / gunzip.bytesWritten) * size <= limit) return;
    }
  } catch (error) {
    // Damage is reported by the reading itself.
    if (!isZlibError(error)) throw error;
  }
}

function isZlibError(error: unknown): boolean {
  return !(error instanceof Refusal) && String(codeOf(error)).startsWith('Z_');
}
