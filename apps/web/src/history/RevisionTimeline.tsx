import { Text, Timeline } from '@mantine/core';
import { Check, MessageSquare, PenLine, Settings2, Undo2, Upload } from 'lucide-react';
import type { Schemas } from '../api/client';
import { Link } from '../ui/Link';
import { Time } from '../ui/revisions';
import { countsAnything, TallyText } from './TallyText';

type Revision = Schemas['Revision'];

function iconOf(revision: Revision) {
  if (revision.reverts !== undefined) return Undo2;
  if (revision.reviewer !== null) return Check;
  if (revision.proposal !== undefined) return MessageSquare;
  if (revision.file) return Upload;
  return countsAnything(revision) ? PenLine : Settings2;
}

export function RevisionTimeline({ revisions }: { revisions: Revision[] }) {
  return (
    <Timeline bulletSize={28} lineWidth={2} role="list" aria-label="Revisions">
      {revisions.map((each) => {
        const { revision, message, actor, reviewer, approvers, time } = each;
        const Icon = iconOf(each);
        return (
          <Timeline.Item
            key={revision}
            role="listitem"
            bullet={<Icon size={14} />}
            mt={revision === revisions[0]?.revision ? 0 : 'md'}
          >
            <Link to={`/history/${revision}`} fw={600}>
              <bdi>{message}</bdi>
            </Link>
            <Text size="sm" c="dimmed">
              r{revision} by {actor}
              {reviewer && `, accepted by ${reviewer}`}
              {approvers.length > 0 && ` · ${approvers.join(', ')}`} · <Time at={time} />
            </Text>
            <Text size="sm">
              <TallyText of={each} />
            </Text>
          </Timeline.Item>
        );
      })}
    </Timeline>
  );
}
