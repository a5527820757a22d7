import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { quoted, Refusal } from '#core';
import { gibibytes, LIMITS } from '../limits.js';
import type { Source } from '../reader.js';
import { openZip } from './zip.js';

export interface OpenSource extends Source {
  close(): Promise<void>;
}

/** The start of a zip with members, and of one without. */
const ZIP_SIGNATURES = ['PK\x03\x04', 'PK\x05\x06'];

/** Opens the file at `path`, which the user knows as `name`. A zip, whatever its name, is opened as its members. */
export async function openSource(path: string, name: string): Promise<OpenSource> {
  if ((await stat(path)).size > LIMITS.fileBytes) {
    const message = `${quoted(name)} is larger than ${gibibytes(LIMITS.fileBytes)}. Import it in parts.`;
    throw new Refusal('too-large', 'file-too-large', message);
  }
  const signature = await buffer(createReadStream(path, { end: 3 }));
  if (ZIP_SIGNATURES.includes(signature.toString('latin1'))) return openZip(path, name);
  return {
    name,
    files: [{ path: name, open: () => Promise.resolve(createReadStream(path)) }],
    close: () => Promise.resolve(),
  };
}
