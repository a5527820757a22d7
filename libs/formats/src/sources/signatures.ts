import { quoted, Refusal } from '#core';
import type { SourceFile } from '../reader.js';
import { unreadable } from '../reading.js';
import { headOf } from './head.js';

/** Enough to reach the mark of a tar archive. */
const HEAD_BYTES = 265;

/** How each kind of file begins, in hexadecimal. */
const SIGNATURES = {
  zip: /^504b(0304|0506)/,
  gzip: /^1f8b08/,
  bzip2: /^425a683[1-9](314159265359|177245385090)/,
  xz: /^fd377a585a00/,
  '7z': /^377abcaf271c/,
  rar: /^526172211a07/,
  zstd: /^28b52ffd/,
  tar: /^.{514}7573746172(00|202000)/,
  'old-office': /^d0cf11e0a1b11ae1/,
};

export type Packing = keyof typeof SIGNATURES;

export function packingOf(head: Buffer): Packing | undefined {
  const hex = head.toString('hex', 0, HEAD_BYTES);
  return (Object.keys(SIGNATURES) as Packing[]).find((packing) => SIGNATURES[packing].test(hex));
}

/** Nothing for a plain file, or for one that cannot be read: its reader will report that. */
export async function packingOfFile(file: SourceFile): Promise<Packing | undefined> {
  try {
    return packingOf(await headOf(file, HEAD_BYTES));
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export function notUnpacked(name: string, packing: Packing): Refusal {
  if (packing === 'old-office') return notWorkbook(name, 'is in an old format of Office, or has a password');
  const message = `${quoted(name)} is packed with ${packing}. Lexledger opens one layer of zip or gzip: unpack it, and import what it holds.`;
  return unreadable('unsupported-archive', message);
}

export function notWorkbook(name: string, what: string): Refusal {
  const message = `${quoted(name)} ${what}. Save its table as xlsx without a password, or as "CSV UTF-8", and import that.`;
  return unreadable('unsupported-document', message);
}
