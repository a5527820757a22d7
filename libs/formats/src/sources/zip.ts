import { Readable } from 'node:stream';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { counted, messageOf, quoted, Refusal } from '#core';
import { gibibytes, LIMITS } from '../limits.js';
import type { SourceFile } from '../reader.js';
import { unreadable } from '../reading.js';
import type { OpenSource } from './open-source.js';

/** Folders, hidden files, and what macOS adds to an archive. */
const NOT_CONTENT = /\/$|(^|\/)(\.[^/]|__MACOSX\/)/;

/** Members are read in place. Nothing is extracted, so no name or link in an archive can reach the disk. */
export async function openZip(path: string, name: string): Promise<OpenSource> {
  let zip: ZipFile | undefined;
  try {
    const opened = (zip = await yauzl.openPromise(path, { autoClose: false }));
    return { name, files: await listMembers(opened, name), close: () => Promise.resolve(opened.close()) };
  } catch (error) {
    zip?.close();
    throw error instanceof Refusal ? error : damaged(name, error);
  }
}

async function listMembers(zip: ZipFile, name: string): Promise<SourceFile[]> {
  if (zip.entryCount > LIMITS.members) {
    const message = `${quoted(name)} holds more than ${counted(LIMITS.members, 'file')}. Pack only the dictionary.`;
    throw new Refusal('too-large', 'too-many-files', message);
  }
  const files: SourceFile[] = [];
  // The stated sizes can be relied on: yauzl stops a member that outgrows its own.
  let expandedBytes = 0;
  for await (const entry of zip.eachEntry()) {
    if (NOT_CONTENT.test(entry.fileName)) continue;
    if (entry.isEncrypted()) {
      throw unreadable('unreadable-archive', `${quoted(name)} is encrypted. Unpack it, and import what it holds.`);
    }
    expandedBytes += entry.uncompressedSize;
    if (expandedBytes > LIMITS.expandedBytes) {
      const message = `${quoted(name)} expands to more than ${gibibytes(LIMITS.expandedBytes)}. Import it in parts.`;
      throw new Refusal('too-large', 'archive-too-large', message);
    }
    const open = () => Promise.resolve(Readable.from(checkedBytes(zip, entry, name), { objectMode: false }));
    files.push({ path: entry.fileName, open });
  }
  return files;
}

/** yauzl leaves the checksum to its caller, and without it a damaged member would import as other words. */
async function* checkedBytes(zip: ZipFile, entry: Entry, name: string): AsyncGenerator<Buffer> {
  let checksum = 0;
  try {
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch (error) {
    throw damaged(name, error);
  }
  if (checksum !== entry.crc32) throw damaged(name, 'a checksum does not match');
}

function damaged(name: string, cause: unknown): Refusal {
  const message = `${quoted(name)} cannot be read as a zip archive: ${quoted(messageOf(cause))}. Pack or fetch it again.`;
  return unreadable('unreadable-archive', message);
}
