import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { packFolder } from '#formats';

/** A profile's folder as a zip. That keeps no times, so a plain table whose .gz is newer is left out here. */
export function packProfile(folder: string): Promise<Readable> {
  const modified = async (name: string) => (await stat(join(folder, name)).catch(() => undefined))?.mtimeMs;
  return packFolder(folder, async (name) => {
    const packed = await modified(`${name}.gz`);
    return packed === undefined || packed <= ((await modified(name)) ?? 0);
  });
}
