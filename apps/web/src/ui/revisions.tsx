import { notifications } from '@mantine/notifications';
import { Link } from './Link';

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function Time({ at }: { at: string }) {
  return <time dateTime={at}>{TIME.format(new Date(at))}</time>;
}

/** Who made a revision, and who accepted it. */
export function Authorship({ of }: { of: { revision: number; time: string; actor: string; reviewer: string | null } }) {
  return (
    <span>
      <Link to={`/history/${of.revision}`} underline="always">
        r{of.revision}
      </Link>{' '}
      by {of.actor}
      {of.reviewer && `, accepted by ${of.reviewer}`} · <Time at={of.time} />
    </span>
  );
}

/** Tells the user what became of their change. */
export function announce({ revision, proposal }: { revision: number | null; proposal?: number }): void {
  const message = proposal
    ? `Sent for review as proposal ${proposal}.`
    : revision === null
      ? 'Nothing changed.'
      : `Saved as revision ${revision}.`;
  notifications.show({ message, color: revision === null && !proposal ? 'gray' : 'green' });
}
