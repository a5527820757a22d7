import type { Test } from './criteria.js';
import { UNDEFINED, type Bundle, type Script } from './script.js';

// One bit for each value of each attribute, and one for its being undefined, so that any test is a single mask.
// Bits are written as text, as PostgreSQL reads them, and so there may be any number.

export function bitsOf(script: Script, bundle: Bundle): string {
  return field(script, (attribute, value) => (bundle[attribute] ?? UNDEFINED) === value);
}

/** A bundle passes the test if its bits and these have one in common. */
export function maskOf(script: Script, test: Test): string {
  return field(script, (attribute, value) => attribute === test.attribute && test.values.includes(value));
}

function field({ attributes }: Script, isSet: (attribute: string, value: string) => boolean): string {
  return attributes
    .flatMap(({ name, values }) => [...values, UNDEFINED].map((value) => (isSet(name, value) ? '1' : '0')))
    .join('');
}
