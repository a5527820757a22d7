import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { withoutGzipSuffix } from '../sources/gzip.js';
import { packWith } from '../sources/pack-folder.js';
import { asNoText, textOf } from './dataset.js';
import { filesOfDataset } from './metadata.js';
import { TABLE_SUFFIXES } from './zipped-table.js';

/** A metadata file and the tables that it names, as a zip. The reader reports whatever is wrong or missing. */
export async function packDataset(path: string): Promise<Readable> {
  const json = await textOf({ path, open: () => Promise.resolve(createReadStream(path)) }).catch(asNoText);
  const tables = filesOfDataset(json).map(withoutGzipSuffix);
  return packWith(
    path,
    tables.flatMap((table) => [...TABLE_SUFFIXES, '.gz'].map((suffix) => table + suffix)),
  );
}
