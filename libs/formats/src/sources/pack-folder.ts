import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { PassThrough, type Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { counted, quoted, Refusal } from '#core';
import { LIMITS } from '../limits.js';
import { isMedia } from './companions.js';

/** A zip holds local time, so a local date without the UTC extension gives the same bytes in every time zone. */
const MEMBER = { compress: false, mode: 0o100644, mtime: new Date(2000, 0, 1), forceDosTimestamp: true };

/** A folder as a zip whose bytes depend only on the names and contents of its files. No reader uses media. */
export async function packFolder(path: string, wanted?: (name: string) => Promise<boolean>): Promise<Readable> {
  const root = join(await realpath(path), sep);
  const names: string[] = [];
  for await (const name of filesUnder(root, '')) {
    if (wanted && !(await wanted(name))) continue;
    if (names.push(name) <= LIMITS.members) continue;
    const message = `${quoted(path)} holds more than ${counted(LIMITS.members, 'file')}. Give the dictionary's own folder.`;
    throw new Refusal('too-large', 'too-many-files', message);
  }
  return zipOf(root, names);
}

/** A file with those of `others` that are there, as a zip. They are paths from its folder, and cannot lead out of it. */
export async function packWith(path: string, others: string[]): Promise<Readable> {
  const file = await realpath(path);
  const root = join(dirname(file), sep);
  const names = new Set([basename(file)]);
  for (const name of others) if (await leadsToFileWithin(root, name)) names.add(name);
  return zipOf(root, [...names]);
}

function zipOf(root: string, names: string[]): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream.pipe(new PassThrough());
  zip.on('error', (error: Error) => output.destroy(error));
  for (const name of names.sort()) zip.addFile(join(root, name), name, MEMBER);
  zip.end();
  return output;
}

async function* filesUnder(root: string, prefix: string): AsyncGenerator<string> {
  for (const entry of await readdir(join(root, prefix), { withFileTypes: true })) {
    if (entry.name.startsWith('.')) continue;
    const name = prefix + entry.name;
    if (entry.isDirectory()) yield* filesUnder(root, `${name}/`);
    else if (isMedia(name)) continue;
    else if (entry.isFile() || (entry.isSymbolicLink() && (await leadsToFileWithin(root, name)))) yield name;
  }
}

async function leadsToFileWithin(root: string, link: string): Promise<boolean> {
  const target = await realpath(join(root, link)).catch(() => undefined);
  return target !== undefined && target.startsWith(root) && (await stat(target)).isFile();
}
