import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { crc32, createInflateRaw } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { counted, messageOf, quoted, Refusal } from '#core';
import { gibibytes, LIMITS } from '../limits.js';
import type { SourceFile } from '../reader.js';
import { unreadable } from '../reading.js';
import type { OpenSource } from './open-source.js';

interface Archive {
  zip: ZipFile;
  path: string;
  name: string;
}

/** Folders, hidden files, and what macOS adds to an archive. */
const NOT_CONTENT = /\/$|(^|\/)(\.[^/]|__MACOSX\/)/;

/** Members are read in place. Nothing is extracted, so no name or link in an archive can reach the disk. */
export async function openZip(path: string, name: string): Promise<OpenSource> {
  let zip: ZipFile | undefined;
  try {
    const opened = (zip = await yauzl.openPromise(path, { autoClose: false }));
    const close = () => {
      opened.close();
      return Promise.resolve();
    };
    return { name, files: await listMembers({ zip, path, name }), close };
  } catch (error) {
    zip?.close();
    throw error instanceof Refusal ? error : damaged(name, error);
  }
}

async function listMembers(archive: Archive): Promise<SourceFile[]> {
  const { zip, name } = archive;
  if (zip.entryCount > LIMITS.members) {
    const message = `${quoted(name)} holds more than ${counted(LIMITS.members, 'file')}. Pack only the dictionary.`;
    throw new Refusal('too-large', 'too-many-files', message);
  }
  const files: SourceFile[] = [];
  // The stated sizes can be relied on: reading stops at a member that outgrows its own.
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
    const open = () => Promise.resolve(Readable.from(checkedBytes(archive, entry), { objectMode: false }));
    files.push({ path: entry.fileName, open });
  }
  return files;
}

/** Without the checksum, a damaged member would import as other words. */
async function* checkedBytes(archive: Archive, entry: Entry): AsyncGenerator<Buffer> {
  let checksum = 0;
  let length = 0;
  try {
    for await (const chunk of (await openMember(archive, entry)) as AsyncIterable<Buffer>) {
      length += chunk.length;
      if (length > entry.uncompressedSize) throw new Error('a file is larger than the archive says');
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch (error) {
    throw damaged(archive.name, error);
  }
  if (checksum !== entry.crc32) throw damaged(archive.name, 'a checksum does not match');
}

/** Not through yauzl's own streams, which throw an uncaught error when a reader stops before the end. */
async function openMember({ zip, path }: Archive, entry: Entry): Promise<Readable> {
  if (!entry.canDecodeFileData()) throw new Error('its kind of compression is not supported');
  if (entry.compressedSize === 0) return Readable.from([]);
  const { fileDataStart: start } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
  const stored = createReadStream(path, { start, end: start + entry.compressedSize - 1 });
  // A failure reaches the caller through the stream that is returned.
  return entry.compressionMethod === 0 ? stored : pipeline(stored, createInflateRaw(), () => undefined);
}

function damaged(name: string, cause: unknown): Refusal {
  const message = `${quoted(name)} cannot be read as a zip archive: ${quoted(messageOf(cause))}. Pack or fetch it again.`;
  return unreadable('unreadable-archive', message);
}
