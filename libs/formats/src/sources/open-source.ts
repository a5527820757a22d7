import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { quoted, Refusal } from '#core';
import { gibibytes, LIMITS } from '../limits.js';
import type { Source } from '../reader.js';
import { withoutCompanions } from './companions.js';
import { checkExpansion, gunzipped, withoutGzipSuffix } from './gzip.js';
import { notUnpacked, notWorkbook, packingOfFile } from './signatures.js';
import { openZip, type FileOnDisk } from './zip.js';

export interface OpenSource extends Source {
  close(): Promise<void>;
}

/** A member that shows a zip to be a document of Microsoft Office, OpenDocument or Apple's iWork. */
const OFFICE_PART = /^(\[Content_Types\]\.xml|META-INF\/manifest\.xml|Index\/Document\.iwa)$/;
export const WORKBOOK_PART = /^xl\/workbook\d*\.xml$/i;

/** Opens the file at `path`, which the user knows as `name`. Zip and gzip are known by content, whatever the name. */
export async function openSource(path: string, name: string): Promise<OpenSource> {
  const { size } = await stat(path);
  if (size > LIMITS.fileBytes) {
    const message = `${quoted(name)} is larger than ${gibibytes(LIMITS.fileBytes)}. Import it in parts.`;
    throw new Refusal('too-large', 'file-too-large', message);
  }
  const file: FileOnDisk = { path: name, location: path, open: () => Promise.resolve(createReadStream(path)) };
  const packing = await packingOfFile(file);
  if (packing === undefined) return loose(name, [file]);
  if (packing === 'zip') return openArchive(file);
  if (packing !== 'gzip') throw notUnpacked(name, packing);

  await checkExpansion(path, name, size);
  return checkedInside(loose(withoutGzipSuffix(name), gunzipped([file])));
}

async function openArchive(file: FileOnDisk): Promise<OpenSource> {
  const archive = await openZip(file.location, file.path);
  const holds = (part: RegExp) => archive.files.some(({ path }) => part.test(path));
  if (!holds(WORKBOOK_PART) && !holds(OFFICE_PART)) {
    return checkedInside({ ...archive, files: withoutCompanions(gunzipped(archive.files)) });
  }
  await archive.close();
  // A workbook stays one file, so that no reader of XML is offered its parts.
  if (holds(WORKBOOK_PART)) return loose(file.path, [file]);
  throw notWorkbook(file.path, 'is an office document, but not an xlsx workbook');
}

/** Refuses a lone file that is packed once more, unless it is a workbook. */
async function checkedInside(source: OpenSource): Promise<OpenSource> {
  const [only, second] = source.files;
  const packing = only && !second ? await packingOfFile(only) : undefined;
  if (!only || !packing || (packing === 'zip' && /\.xls[xm]$/i.test(only.path))) return source;
  await source.close();
  throw notUnpacked(only.path, packing);
}

function loose(name: string, files: Source['files']): OpenSource {
  return { name, files, close: () => Promise.resolve() };
}
