import { isDeepStrictEqual } from 'node:util';

/** The wanted values that differ from the present ones. Saying something twice changes nothing. */
export function changesTo<Fields extends object>(present: Fields, wanted: Partial<Fields>): Partial<Fields> {
  const changed = Object.entries(wanted).filter(
    ([field, value]) => value !== undefined && !isDeepStrictEqual(value, present[field as keyof Fields]),
  );
  return Object.fromEntries(changed) as Partial<Fields>;
}

export function isEmpty(changes: object): boolean {
  return Object.keys(changes).length === 0;
}
