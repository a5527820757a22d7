import type { Schemas } from '../../api/client';
import { DifferenceCard, type ChangeLine } from '../../history/DifferenceCard';

/** What a rule said and says, or that it only moved among the others. */
export function StatementDifference({ of: { before, after, title, owner } }: { of: Schemas['DocumentDifference'] }) {
  const field = before?.text === after?.text ? 'position' : 'text';
  const sides = [['removed', before] as const, ['added', after] as const];
  const lines = sides.flatMap(([change, state]): ChangeLine[] =>
    state ? [{ change, label: field, value: <code className="change-code">{String(state[field])}</code> }] : [],
  );
  return (
    <DifferenceCard
      title={<bdi>{title}</bdi>}
      about={`statement of ${owner}`}
      existed={before !== null}
      exists={after !== null}
      lines={lines}
    />
  );
}
