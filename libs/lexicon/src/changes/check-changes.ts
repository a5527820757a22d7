import { assertionOf, kindOf, type Fact } from '../meanings/facts.js';
import { assertedBy, retractedBy, type Changes, type MeaningChange } from './change.js';
import { Claims, type Claim } from './claims.js';
import type { Recording } from './record-changes.js';
import { checkAmbiguity, checkMeaning } from './rules.js';

/** Reports every broken rule, and gives the numbers of the changes that break them. */
export async function checkChanges(
  { draft, approver, varieties, conventions, report }: Recording,
  changes: Changes,
): Promise<Set<number>> {
  const rulesOf = varieties.rulesOf.bind(varieties);
  const refused = new Set<number>();
  const claims = new Claims(draft, approver);
  let seen = 0;

  const claimsOf = (change: MeaningChange, number: number, facts: Fact[], released: boolean): Claim[] =>
    facts
      .filter((fact) => kindOf(fact) === 'denotation')
      .map(assertionOf)
      .filter(({ variety }) => !rulesOf(variety).permitsAmbiguity)
      .map(({ variety, text }) => ({
        variety,
        text,
        change: number,
        meaning: change.meaning,
        place: change.place,
        released,
      }));

  // What a user writes was checked as it was taken in, but a revert or a proposal may be older than a convention.
  const checkValues = (change: MeaningChange) =>
    assertedBy(change).flatMap((fact) => {
      const read = kindOf(fact) === 'metadatum' ? conventions.valueOf(assertionOf(fact)) : '';
      return typeof read === 'string' ? [] : read.map((found) => ({ ...found, ...change.place }));
    });

  for await (const batch of changes.batches()) {
    draft.audit.signal?.throwIfAborted();
    await claims.add(
      batch.flatMap((change) => {
        const number = seen++;
        const problems = [...checkMeaning(change, rulesOf), ...checkValues(change)];
        report.add(problems);
        if (problems.length > 0) refused.add(number);
        if (problems.length > 0 && !report.failed) return []; // Skipped, so it takes and gives up nothing.
        return [
          ...claimsOf(change, number, assertedBy(change), false),
          ...claimsOf(change, number, retractedBy(change), true),
        ];
      }),
    );
  }

  // A change that is skipped no longer gives up its expressions, which may in turn be in another's way.
  for (;;) {
    const losers: number[] = [];
    for await (const { variety, text, holders } of claims.contests()) {
      report.add(checkAmbiguity(rulesOf(variety), text, holders));
      for (const { change } of holders.slice(1)) if (change !== null) losers.push(change);
    }
    if (losers.length === 0 || report.failed) return refused;
    for (const loser of losers) refused.add(loser);
    await claims.withdraw(losers);
  }
}
