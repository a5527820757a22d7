import { codeOfReading, type Dictionary, type Reading } from '../dictionary/index.js';

/** All of a unit's code that the dictionary decides. The ledger adds the code of its root. */
export function codingOf(dictionary: Dictionary, reading: Reading, feature: string | null) {
  const { id: affixes, descr } = codeOfReading(dictionary, reading, feature, 0);
  return { affixes, descr };
}
