import { Refusal, type Problem } from '#core';
import { readCriteria, type Bundle, type Script, UNDEFINED } from '#odl/language';

/** What is wrong with criteria. None at all ask for every form. */
export function faultIn(script: Script, criteria: string): Problem | undefined {
  try {
    if (criteria.trim() !== '') readCriteria(script, criteria);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.problems[0];
    throw error;
  }
}

/** Adds a term, after "and" unless the criteria stop where a term is due. */
export function withTerm(criteria: string, term: string): string {
  const before = criteria.trim();
  if (/(^|\()$/.test(before)) return before + term;
  return /(^|[\s()])(and|or|not)$/i.test(before) ? `${before} ${term}` : `${before} and ${term}`;
}

/** The criteria that this bundle meets, and no other. */
export function criteriaOf({ attributes }: Script, bundle: Bundle): string {
  return attributes.map(({ name }) => `${name} = ${bundle[name] ?? UNDEFINED}`).join(' and ');
}
