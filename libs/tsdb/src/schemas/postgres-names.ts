import { createHash } from 'node:crypto';

/** PostgreSQL cuts a longer name without failing, so that two may become one. */
const NAME_BYTES = 63;
/** Quotes do not help with these: every table has such columns, and the catalogue is searched before any schema. */
const RESERVED = { column: /^(tableoid|[xc]min|[xc]max|ctid)$/, table: /^pg_/ };
const DIGEST_LENGTH = 12;
/** A name that looks like a substitute gets one too, so that it cannot meet the name that it looks like. */
const SUBSTITUTE = new RegExp(`~[0-9a-f]{${DIGEST_LENGTH}}$`);

/** The name itself wherever PostgreSQL can have it, and otherwise its start with a digest of the whole. */
export function postgresName(name: string, kind: 'table' | 'column'): string {
  if (Buffer.byteLength(name) <= NAME_BYTES && !RESERVED[kind].test(name) && !SUBSTITUTE.test(name)) return name;
  const digest = createHash('sha256').update(name).digest('hex').slice(0, DIGEST_LENGTH);
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(NAME_BYTES - DIGEST_LENGTH - 1));
  return `${name.slice(0, read)}~${digest}`;
}

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
