import { Paper, Text } from '@mantine/core';
import { useAsOf } from '../api/as-of';
import type { Schemas } from '../api/client';
import { useUser } from '../api/session';
import { Link } from '../ui/Link';
import { Section } from '../ui/Page';
import { Time } from '../ui/revisions';
import { SignInFirst } from '../ui/states';
import { CommentForm } from './CommentForm';
import { useRights } from './use-rights';

const DEEDS = { accepted: 'accepted it', rejected: 'rejected it', withdrawn: 'withdrew it' };

export function Discussion({ proposal }: { proposal: Schemas['DiscussedProposal'] }) {
  const { id, discussion, status } = proposal;
  const may = useRights(proposal);
  const { user, known } = useUser();
  const [asOf] = useAsOf();
  return (
    <Section title="Discussion">
      {discussion.length === 0 && (
        <Text c="dimmed" size="sm">
          No comments yet. Its author and the editors may comment.
        </Text>
      )}
      {discussion.map(({ revision, time, user: speaker, verdict, text }) => (
        <Paper key={revision} component="article" px="md" py="sm">
          <Text size="sm" c="dimmed">
            <strong>{speaker}</strong> {verdict ? DEEDS[verdict] : 'commented'}
            {verdict === 'accepted' && (
              <>
                {' '}
                as{' '}
                <Link to={`/history/${revision}`} underline="always">
                  revision {revision}
                </Link>
              </>
            )}{' '}
            · <Time at={time} />
          </Text>
          {text && <Text dir="auto">{text}</Text>}
        </Paper>
      ))}
      {may.comment && <CommentForm id={id} />}
      {known && !user && asOf === undefined && status === 'pending' && <SignInFirst to="take part" />}
    </Section>
  );
}
