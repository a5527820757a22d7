import { posix } from 'node:path';
import type { VarietyUid } from '#core';
import type { VarietyNames } from '../reader.js';

/** Codes that some editions use for another language than ISO 639 does, with the name that ISO means by each. */
const FALSE_FRIENDS = new Map([
  ['als', /tosk/i], // Alemannic
  ['mha', /manda/i], // Modern Standard Arabic
  ['nrm', /narom/i], // Norman
]);

/** As in `ja-en.jsonl`, `ja-en-extract.jsonl` and `de-extract.jsonl.gz`. */
const EDITION_IN_NAME = /^(?:[a-z]{2,3}-([a-z]{2})(?:-extract)?|([a-z]{2})-extract)(?:\.|$)/;

/** Only a plain ISO 639 code will do: `gem-pro` and `zh-min-nan` look like language tags, but are not. */
export function varietyOf(names: VarietyNames, code: string, name: string): VarietyUid | undefined {
  if (!/^[a-z]{2,3}$/.test(code) || FALSE_FRIENDS.get(code)?.test(name) === false) return undefined;
  const variety = names.find(code);
  // A code that ISO lacks may happen to spell the name of some other language.
  return code.length === 2 || variety?.startsWith(code) ? variety : undefined;
}

export function editionOf(path: string, names: VarietyNames): VarietyUid | undefined {
  const [, afterLanguage, alone] = EDITION_IN_NAME.exec(posix.basename(path).toLowerCase()) ?? [];
  return varietyOf(names, afterLanguage ?? alone ?? '', '');
}
