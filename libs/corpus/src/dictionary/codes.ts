import { Refusal } from '#core';
import type { Dictionary, Reading } from './words.js';

/** The last root all of whose ids fit a signed integer of four bytes. */
export const MAX_ROOT_CODE = 214_747;
export const MAX_FORM_CODE = 326;
/** For prefixes, endings and semantic features alike. 0 stands for none. */
export const MAX_TABLE_CODE = 99;

export interface Code {
  id: number;
  descr: number;
}

function checked(code: number, most: number, what: string): number {
  if (Number.isInteger(code) && code >= 0 && code <= most) return code;
  throw new Refusal(
    'too-large',
    'code-out-of-range',
    `A lexical unit has room for ${what} codes from 0 to ${most}, not ${code}.`,
  );
}

export function idOf(root: number, prefix = 0, ending = 0): number {
  const affixes = checked(prefix, MAX_TABLE_CODE, 'prefix') * 100 + checked(ending, MAX_TABLE_CODE, 'ending');
  return checked(root, MAX_ROOT_CODE, 'root') * 10_000 + affixes;
}

export function descrOf(form: number, feature = 0): number {
  return checked(form, MAX_FORM_CODE, 'form') * 100 + checked(feature, MAX_TABLE_CODE, 'feature');
}

/** The ledger gives out the codes of roots, so the caller supplies that of the reading's. */
export function codeOfReading({ codes }: Dictionary, reading: Reading, feature: string | null, root: number): Code {
  return {
    id: idOf(root, codes.prefix.get(reading.prefix ?? ''), codes.ending.get(reading.ending ?? '')),
    descr: descrOf(reading.formCode, codes.feature.get(feature ?? '')),
  };
}
