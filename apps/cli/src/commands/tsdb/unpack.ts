import { createWriteStream } from 'node:fs';
import { lstat, mkdir, mkdtemp, readdir, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import yauzl from 'yauzl';
import { messageOf, quoted, Refusal } from '#core';

const RELATIONS = 'relations';
const NOT_A_FILE_NAME = /^\.{0,2}$|[/\\\0]/;

/**
 * Unpacks a zipped profile into a folder, whole or not at all, and gives the names of its files. They replace those of
 * the same names, and a table's other form, plain or gzip, which a reader might prefer. Other files are left alone.
 */
export async function saveFolder(folder: string, zip: Readable): Promise<string[]> {
  try {
    return await unpack(folder, zip);
  } catch (error) {
    zip.destroy();
    if (error instanceof Refusal) throw error;
    throw new Refusal('invalid', 'cannot-write', `Cannot write ${folder}: ${messageOf(error)}.`);
  }
}

async function unpack(folder: string, zip: Readable): Promise<string[]> {
  const made = await mkdir(folder, { recursive: true });
  const scratch = await mkdtemp(join(folder, '.unpacking-'));
  const [archive, fresh, old] = [join(scratch, 'zip'), join(scratch, 'new'), join(scratch, 'old')];
  const moves: [from: string, to: string][] = [];
  const move = (from: string, to: string) => rename(from, to).then(() => moves.unshift([from, to]));
  try {
    await Promise.all([mkdir(fresh), mkdir(old)]);
    await pipeline(zip, createWriteStream(archive));
    const names = await extract(archive, fresh);
    for (const name of await replacedIn(folder, fresh, names)) await move(join(folder, name), join(old, name));
    for (const name of names) await move(join(fresh, name), join(folder, name));
    await rm(scratch, { recursive: true });
    return names;
  } catch (error) {
    // If a file cannot be put back, this throws before the scratch folder that holds it is removed.
    for (const [from, to] of moves) await rename(to, from);
    await rm(made ?? scratch, { recursive: true, force: true });
    throw error;
  }
}

async function extract(archive: string, folder: string): Promise<string[]> {
  const zip = await yauzl.openPromise(archive, { autoClose: false, strictFileNames: true });
  try {
    const names: string[] = [];
    for await (const entry of zip.eachEntry()) {
      const name = entry.fileName;
      if (NOT_A_FILE_NAME.test(name)) {
        throw new Refusal('invalid', 'unsafe-file-name', `${quoted(name)} cannot be the name of a profile’s file.`);
      }
      await pipeline(await zip.openReadStreamPromise(entry), createWriteStream(join(folder, name), { flags: 'wx' }));
      names.push(name);
    }
    return names;
  } finally {
    zip.close();
  }
}

/** The files of the folder that must give way. */
async function replacedIn(folder: string, fresh: string, names: string[]): Promise<string[]> {
  const written = new Set(names.flatMap((name) => (name === RELATIONS ? name : formsOf(name.replace(/\.gz$/, '')))));
  const present = await readdir(folder);
  const replaced = present.filter((name) => written.has(name));
  for (const name of replaced) {
    if ((await lstat(join(folder, name))).isDirectory()) throw inTheWay(folder, name, 'is a folder');
  }
  const others = present.filter((name) => !written.has(name) && !name.startsWith('.'));
  if (others.length === 0 || !names.includes(RELATIONS)) return replaced;

  const { readSchema } = await import('#tsdb');
  const { schema } = readSchema(await readFile(join(fresh, RELATIONS), 'utf8'));
  const stale = schema?.tables.flatMap(({ name }) => formsOf(name)).find((name) => others.includes(name));
  if (stale !== undefined) throw inTheWay(folder, stale, 'would be read as a table for which this profile has no file');
  return replaced;
}

function formsOf(table: string): string[] {
  return [table, `${table}.gz`];
}

function inTheWay(folder: string, name: string, why: string): Refusal {
  const message = `${quoted(join(folder, name))} ${why}. Move it away, or export to another folder.`;
  return new Refusal('conflict', 'file-in-the-way', message);
}
