import { pipeline, type Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import type { EventLog } from '#event-log';
import { lineOf, readChangeset } from '../changesets/changeset.js';
import { changesetsOf, commitsAfter, EMPTY, encodeCommit, type Head } from '../commits/commit.js';
import { encodePart, FileCheck, type FilePart } from './files.js';
import { END, FILE_PART, HEADER, KEPT, type Header, type KeptRow } from './format.js';

/** The ledger up to a head. The log only grows, so writes may go on; and every digest is checked on the way. */
export function writeBackup(
  log: EventLog,
  { revision, hash }: Head,
  kept: KeptRow[],
  files: AsyncIterable<FilePart>,
): Readable {
  async function* lines(): AsyncGenerator<string> {
    const header: Header = { revision, hash, made: new Date().toISOString() };
    yield lineOf({ ...HEADER, json: JSON.stringify(header) });
    for await (const commit of revision > 0 ? commitsAfter(log, EMPTY, { limit: revision }) : []) {
      yield lineOf(encodeCommit(commit));
      for (const changeset of changesetsOf(commit)) {
        for await (const events of readChangeset(log, changeset)) yield events.map(lineOf).join('');
      }
    }
    for (const row of kept) yield lineOf({ ...KEPT, json: JSON.stringify(row) });
    const check = new FileCheck();
    for await (const part of files) {
      check.add(part);
      yield lineOf({ ...FILE_PART, json: encodePart(part) });
    }
    yield lineOf({ ...END, json: JSON.stringify({ files: check.finish() }) });
  }
  // A failure destroys the stream that is returned, which is how its reader hears of it.
  return pipeline(lines(), createGzip(), () => undefined);
}
