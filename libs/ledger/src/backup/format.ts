import { z } from 'zod';
import type { NewEvent } from '#event-log';

// A backup is gzipped text. Each line is a type, a version and a JSON object, with a space between them:
//   the header; each commit, followed by the events of its changesets; the rows and then the files that are kept
//   outside the ledger; the end.

export const HEADER = { type: 'LexledgerBackup', version: 1 };
export const KEPT = { type: 'KeptRow', version: 1 };
export const FILE_PART = { type: 'FilePart', version: 1 };
export const END = { type: 'End', version: 1 };

export const Header = z.object({ revision: z.int().min(0), hash: z.string(), made: z.string() });
export type Header = z.infer<typeof Header>;

/** Version 1 had no files. */
export const End = z.object({ files: z.int().default(0) });

/** A row of a table that is not built from the ledger: a credential or an address. */
export const KeptRow = z.object({ table: z.string(), row: z.record(z.string(), z.unknown()) });
export type KeptRow = z.infer<typeof KeptRow>;

export function parseLine(line: string): NewEvent | undefined {
  const [start, type = '', version] = /^(\w+) ([1-9]\d{0,3}) /.exec(line) ?? [];
  return start === undefined ? undefined : { type, version: Number(version), json: line.slice(start.length) };
}
