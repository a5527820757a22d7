import { EXISTS, sortFacts, supportOf, type Fact } from '../meanings/facts.js';

/** A difference that was worked out against an earlier state of a meaning: part of a proposal, or of a revert. */
export interface Patch {
  meaning: number | null;
  retract: Fact[];
  assert: Fact[];
}

/** A fact that came or went since the patch was made, and stands in its way. */
export interface Obstacle {
  fact: Fact;
  since: 'asserted' | 'retracted';
}

export function patched(facts: Fact[], { retract, assert }: Patch): Fact[] {
  const gone = new Set(retract);
  return sortFacts([...facts.filter((fact) => !gone.has(fact)), ...assert]);
}

/** A fact that is already asserted is no obstacle: saying something twice changes nothing. */
export function obstaclesTo(patch: Patch, facts: Fact[]): Obstacle[] {
  const revives = patch.assert.includes(EXISTS);
  if (revives === facts.length > 0) return [{ fact: EXISTS, since: revives ? 'asserted' : 'retracted' }];

  const [now, after] = [new Set(facts), new Set(patched(facts, patch))];
  const unsupported = [...after].filter((fact) => !after.has(supportOf(fact)));
  const missing = [...patch.retract, ...unsupported.filter((fact) => !now.has(fact)).map(supportOf)];
  return [
    ...[...new Set(missing)].filter((fact) => !now.has(fact)).map((fact) => ({ fact, since: 'retracted' as const })),
    ...unsupported.filter((fact) => now.has(fact)).map((fact) => ({ fact, since: 'asserted' as const })),
  ];
}
