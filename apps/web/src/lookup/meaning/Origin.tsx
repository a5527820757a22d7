import { Authorship } from '../../ui/revisions';
import type { Attribution } from './blame';

/** Who made an assertion, when and why. */
export function Origin({ of }: { of: Attribution }) {
  return (
    <span className="origin" dir="ltr">
      <Authorship of={of} />
      {of.message && (
        <>
          {' · '}
          <q dir="auto">{of.message}</q>
        </>
      )}
    </span>
  );
}
