import type { SourceFile } from '../reader.js';
import { unreadable, type Batches } from '../reading.js';
import { openZipFile } from '../sources/zip.js';

/** CLDF lets a large table be zipped, while its `url` stays that of the plain file. The source undoes gzip itself. */
export const TABLE_SUFFIXES = ['', '.zip'];

export async function* readUnzipped(file: SourceFile, read: (plain: SourceFile) => Batches): Batches {
  if (!/\.zip$/i.test(file.path)) {
    yield* read(file);
    return;
  }
  const archive = await openZipFile(file);
  try {
    const [table, other] = archive.files;
    if (!table || other) throw unreadable('not-one-file', 'A zipped table must be one file. Unpack it in its folder.');
    yield* read(table);
  } finally {
    await archive.close();
  }
}
