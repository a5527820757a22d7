import { createWriteStream } from 'node:fs';
import { open, rename, rm, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { codeOf, messageOf, Refusal } from '#core';

/** Told by name, so that no other file pays for loading the formats. */
const CLDF_METADATA = /-metadata\.json$/i;

/** A file or, for `-`, standard input. A folder comes as a zip, and so does CLDF metadata, with its tables. */
export async function openInput(path: string): Promise<{ name: string; content: Readable }> {
  if (path === '-') return { name: 'stdin', content: process.stdin };
  try {
    const name = basename(resolve(path));
    if ((await stat(path)).isDirectory()) return { name, content: await (await import('#formats')).packFolder(path) };
    if (CLDF_METADATA.test(name)) return { name, content: await (await import('#formats')).packDataset(path) };
    return { name, content: (await open(path)).createReadStream({ highWaterMark: 1 << 20 }) };
  } catch (error) {
    throw error instanceof Refusal ? error : refuseFile('read', path, error);
  }
}

export async function readJson(path: string): Promise<unknown> {
  const json = await text((await openInput(path)).content);
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new Refusal('invalid', 'invalid-json', `${path} is not JSON: ${messageOf(error)}`);
  }
}

/** The file appears only once it is whole, so a failure never leaves half of one, nor spoils the one that was there. */
export async function saveAs(path: string, content: Readable, mode?: number): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  const inPlace = existing !== undefined && !existing.isFile(); // Such as a named pipe or /dev/stdout.
  const partial = inPlace ? path : `${path}.${process.pid}.partial`;
  try {
    await pipeline(content, createWriteStream(partial, { mode: mode ?? existing?.mode, flush: !inPlace }));
    if (!inPlace) await rename(partial, path);
  } catch (error) {
    if (!inPlace) await rm(partial, { force: true });
    throw refuseFile('write', path, error);
  }
}

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  ECONNRESET: 'the server broke off',
};

function refuseFile(verb: 'read' | 'write', path: string, error: unknown): Refusal {
  const reason = REASONS[String(codeOf(error))] ?? messageOf(error);
  return new Refusal('invalid', `cannot-${verb}`, `Cannot ${verb} ${path}: ${reason}.`);
}
