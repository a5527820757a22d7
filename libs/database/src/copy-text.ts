import type { AnyIterable } from '#core';

export type CopyRow = readonly (string | number | boolean | null)[];

const CHUNK_LENGTH = 64 * 1024;
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const SPECIAL = /[\\\t\n\r]/;
const EVERY_SPECIAL = new RegExp(SPECIAL, 'g');

/** Rows in the text format of `COPY`, in chunks small enough for PostgreSQL to load one while we write the next. */
export async function* copyText(batches: AnyIterable<Iterable<CopyRow>>): AsyncGenerator<Buffer> {
  let chunk = '';
  for await (const rows of batches) {
    for (const row of rows) {
      let separator = '';
      for (const value of row) {
        chunk += separator + field(value);
        separator = '\t';
      }
      chunk += '\n';
      if (chunk.length < CHUNK_LENGTH) continue;
      yield Buffer.from(chunk);
      chunk = '';
    }
  }
  if (chunk) yield Buffer.from(chunk);
}

function field(value: CopyRow[number]): string {
  if (value === null) return '\\N';
  if (typeof value !== 'string') return String(value);
  return SPECIAL.test(value) ? value.replace(EVERY_SPECIAL, (special) => ESCAPES[special] ?? special) : value;
}
