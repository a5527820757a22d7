import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { crc32, createInflateRaw } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { counted, messageOf, problem, quoted, Refusal } from '#core';
import { gibibytes, LIMITS } from '../limits.js';
import type { SourceFile } from '../reader.js';
import { unreadable } from '../reading.js';
import { headOf } from './head.js';
import type { OpenSource } from './open-source.js';

export interface FileOnDisk extends SourceFile {
  location: string;
}

interface Archive {
  zip: ZipFile;
  /** A path on disk, or the archive itself. */
  content: string | Buffer;
  name: string;
}

/** Folders, hidden files, and what macOS adds to an archive. */
const NOT_CONTENT = /\/$|(^|\/)(\.[^/]|__MACOSX\/)/;

/** Members are read in place. Nothing is extracted, so no name or link in an archive can reach the disk. */
export async function openZip(content: string | Buffer, name: string): Promise<OpenSource> {
  let zip: ZipFile | undefined;
  try {
    const opened = (zip = await (typeof content === 'string'
      ? yauzl.openPromise(content, { autoClose: false })
      : yauzl.fromBufferPromise(content)));
    const close = () => {
      opened.close();
      return Promise.resolve();
    };
    return { name, files: await listMembers({ zip, content, name }), close };
  } catch (error) {
    zip?.close();
    throw error instanceof Refusal ? error : damaged(name, error);
  }
}

export async function openZipFile(file: SourceFile | FileOnDisk): Promise<OpenSource> {
  return openZip('location' in file ? file.location : await held(file), file.path);
}

async function held(file: SourceFile): Promise<Buffer> {
  const most = LIMITS.innerZipMebibytes * 1024 ** 2;
  const content = await headOf(file, most + 1);
  if (content.length <= most) return content;
  const message = `${quoted(file.path)} is larger than ${LIMITS.innerZipMebibytes} MiB. Import it by itself, not in a folder or archive.`;
  throw unreadable('file-too-large', message);
}

export function expandsTooFar(name: string): Refusal {
  return tooLarge(
    'archive-too-large',
    `${quoted(name)} expands to more than ${gibibytes(LIMITS.expandedBytes)}. Import it in parts.`,
  );
}

function tooLarge(code: string, message: string): Refusal {
  return new Refusal('too-large', code, message, [problem(code, message)]);
}

async function listMembers(archive: Archive): Promise<SourceFile[]> {
  const { zip, name } = archive;
  if (zip.entryCount > LIMITS.members) {
    const message = `${quoted(name)} holds more than ${counted(LIMITS.members, 'file')}. Pack only the dictionary.`;
    throw tooLarge('too-many-files', message);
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
    if (expandedBytes > LIMITS.expandedBytes) throw expandsTooFar(name);
    const open = () => Promise.resolve(Readable.from(checkedBytes(archive, entry), { objectMode: false }));
    files.push({ path: entry.fileName, modified: entry.getLastModDate(), open });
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
async function openMember({ zip, content }: Archive, entry: Entry): Promise<Readable> {
  if (!entry.canDecodeFileData()) throw new Error('its kind of compression is not supported');
  if (entry.compressedSize === 0) return Readable.from([]);
  const { fileDataStart: start } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
  const end = start + entry.compressedSize;
  const stored =
    typeof content === 'string'
      ? createReadStream(content, { start, end: end - 1 })
      : Readable.from([content.subarray(start, end)]);
  // A failure reaches the caller through the stream that is returned.
  return entry.compressionMethod === 0 ? stored : pipeline(stored, createInflateRaw(), () => undefined);
}

function damaged(name: string, cause: unknown): Refusal {
  const message = `${quoted(name)} cannot be read as a zip archive: ${quoted(messageOf(cause))}. Pack or fetch it again.`;
  return unreadable('unreadable-archive', message);
}
