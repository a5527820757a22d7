import { counted, Refusal } from '#core';
import type { View } from '#ledger';
import { maskOf, type Criteria, type Script } from '../language/index.js';
import { BUNDLES, type CountedBundle } from './tables.js';

/** A label or a class makes a test for each attribute of the script. */
const MAX_TESTS = 10_000;

/** The bundles in use that meet the criteria. PostgreSQL decides that by their bits, with a mask for each test. */
export async function bundlesMeeting(view: View, variety: string, script: Script, criteria: Criteria) {
  const values: unknown[] = [view.revision, variety];
  let tests = 0;

  function condition(part: Criteria): string {
    if ('not' in part) return `not (${condition(part.not)})`;
    if ('all' in part) return `(${part.all.map(condition).join(' and ') || 'true'})`;
    if ('any' in part) return `(${part.any.map(condition).join(' or ') || 'false'})`;
    if (++tests > MAX_TESTS) {
      const message = `Criteria may come to ${counted(MAX_TESTS, 'test')} of an attribute. Name fewer labels and classes.`;
      throw new Refusal('invalid', 'criteria-too-costly', message);
    }
    const mask = maskOf(script, part);
    if (!values.includes(mask)) values.push(mask);
    return `bit_count(bits & $${values.indexOf(mask) + 1}::varbit) > 0`;
  }

  const bundles = await view.sql.rows<CountedBundle>(`${BUNDLES} where ${condition(criteria)}`, values);
  return bundles.filter(({ forms }) => forms > 0);
}
