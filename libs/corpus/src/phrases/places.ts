import type { Unit } from '../encoding/units.js';
import type { Grammar } from './grammar.js';
import { merge } from './merge.js';
import { keyOf } from './patterns.js';

/** A village, its district, its region and its country. More are a list. */
const MAX_NESTED = 4;

/** Makes one phrase of a place and those that it lies in: `Ulm, Germany`. */
export function nestPlaces(units: Unit[], { features, lists }: Grammar): Unit[] {
  const nested: Unit[] = [];
  for (let start = 0; start < units.length; start++) {
    const first = units[start];
    if (!first) break;
    if (first.kind !== 'phrase') {
      nested.push(first);
      continue;
    }
    let last = start;
    for (; ; last += 2) {
      const [feature, outer] = [features.nest.get(units[last + 1]?.text ?? ''), units[last + 2]];
      if (!feature || outer?.kind !== 'phrase' || first.feature !== feature) break;
      // In "Born in Vienna, Ulrich began" the second name is the subject.
      const following = units[last + 3]?.reading.wordClass;
      const isSubject = units[start - 1]?.reading.wordClass === 'ADP' && /^(VERB|AUX|ADV|PART)$/.test(following ?? '');
      if (isSubject || (outer.feature ?? feature) !== feature) break;
    }
    const and = units[last + 1]?.text === ',' ? last + 2 : last + 1;
    const isList = lists.conjunction.has(keyOf(units[and]?.text ?? '')) && units[and + 1]?.feature === first.feature;
    const run = units.slice(start, last + 1);
    if (last === start || isList || run.length >= 2 * MAX_NESTED) nested.push(...run);
    else {
      const parts = run.flatMap((unit) => unit.parts ?? unit);
      nested.push(merge('phrase', parts, first.feature));
    }
    start = last;
  }
  return nested;
}
