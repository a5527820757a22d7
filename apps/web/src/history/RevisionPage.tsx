import { Button, Code, Group } from '@mantine/core';
import { ChevronLeft, ChevronRight, Clock } from 'lucide-react';
import { useParams } from 'react-router';
import { useAsOf } from '../api/as-of';
import { api, type Schemas } from '../api/client';
import { useRead } from '../api/hooks';
import { Link, PlainLink } from '../ui/Link';
import { Page, Section } from '../ui/Page';
import { Time } from '../ui/revisions';
import { Empty, Loaded, More } from '../ui/states';
import { Differences } from './Differences';
import { linkTo, Particulars, sourceRows } from './Particulars';
import { RevertButton } from './RevertButton';
import { countsAnything, TallyText } from './TallyText';
import { useDifferences } from './use-differences';

export function RevisionPage() {
  const { revision: given = '' } = useParams();
  const revision = Number(given);
  const [asOf] = useAsOf();
  const found = useRead(['revision', given], () =>
    api.GET('/api/v1/revisions/{revision}', { params: { path: { revision } } }),
  );
  const newest = useRead(['newest revision'], (when) =>
    api.GET('/api/v1/revisions', { params: { query: { ...when, limit: 1 } } }),
  );
  const last = newest.data && (newest.data.items[0]?.revision ?? 0);
  const isToCome = asOf !== undefined && last !== undefined && revision > last;

  if (found.data && !isToCome) return <Revision key={revision} of={found.data} hasNext={revision < (last ?? 0)} />;
  return (
    <Page title={`Revision ${given}`}>
      <Loaded query={found}>
        {() => <Empty title="This revision had not been made yet.">Return to now to see it.</Empty>}
      </Loaded>
    </Page>
  );
}

function Revision({ of, hasNext }: { of: Schemas['Revision']; hasNext: boolean }) {
  const { revision, message, actor, reviewer, approvers, proposal, time, hash } = of;
  const differences = useDifferences({ from: String(revision - 1), to: String(revision) });
  return (
    <Page
      title={`Revision ${revision}`}
      lead={<bdi>{message}</bdi>}
      actions={
        <>
          <Button component={PlainLink} to={`/?asOf=${revision}`} variant="default" leftSection={<Clock size={16} />}>
            See the site as of this
          </Button>
          <RevertButton of={of} differences={differences.data ?? []} hasMore={differences.hasNextPage} />
        </>
      }
    >
      <Particulars
        rows={{
          Author: linkTo('users', actor),
          'Accepted by': reviewer && linkTo('users', reviewer),
          Time: <Time at={time} />,
          Approver: approvers.length > 0 && approvers.map((label) => linkTo('approvers', label)),
          Review: proposal && linkTo('review', proposal, `Proposal ${proposal}`),
          Extent: countsAnything(of) && <TallyText of={of} />,
          ...sourceRows(of),
          Hash: <Code>{hash}</Code>,
        }}
      />
      <Section
        title="Changes"
        actions={
          <Link to={`/history/compare?from=${revision}`} fz="sm">
            What has changed since
          </Link>
        }
      >
        <Loaded
          query={differences}
          empty={
            <Empty title="This revision changed no meaning, document or record.">
              {proposal && <Link to={`/review/${proposal}`}>It is a step in the review of proposal {proposal}.</Link>}
            </Empty>
          }
        >
          {(items) => <Differences items={items} />}
        </Loaded>
        <More query={differences} />
      </Section>
      <Group component="nav" aria-label="Neighbouring revisions">
        {revision > 1 && (
          <Button
            component={PlainLink}
            to={`/history/${revision - 1}`}
            variant="subtle"
            leftSection={<ChevronLeft size={16} />}
          >
            Revision {revision - 1}
          </Button>
        )}
        {hasNext && (
          <Button
            component={PlainLink}
            to={`/history/${revision + 1}`}
            variant="subtle"
            ml="auto"
            rightSection={<ChevronRight size={16} />}
          >
            Revision {revision + 1}
          </Button>
        )}
      </Group>
    </Page>
  );
}
