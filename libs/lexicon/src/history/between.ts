import { factsOfMeaning } from '../meanings/tables.js';

export interface FactsBetween {
  meaning: number;
  approver: number;
  from: string | null;
  to: string | null;
}

/** SQL: the row `a` was asserted or retracted after one revision, up to another. */
export function changedBetween(earlier: string, later: string): string {
  return `(a.added > ${earlier} and a.added <= ${later} or a.removed > ${earlier} and a.removed <= ${later})`;
}

/** SQL for the meanings that have a row which meets a condition, with their facts at revisions $1 and $2. */
export function factsBetween(condition: string, limit = 'all'): string {
  return `
    select meaning, approver, ${factsOfMeaning('changed.meaning', '$1')} as "from",
           ${factsOfMeaning('changed.meaning', '$2')} as "to"
    from (select distinct a.meaning, a.approver from assertions a where ${condition}
          order by a.meaning limit ${limit}) changed
    order by meaning`;
}
