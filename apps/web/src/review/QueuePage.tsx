import { Group, Paper, Select, SimpleGrid, Stack, Text } from '@mantine/core';
import { useParameter } from '../api/as-of';
import { api, type Schemas } from '../api/client';
import { usePages } from '../api/hooks';
import { TallyText } from '../history/TallyText';
import { UserPicker } from '../history/UserPicker';
import { Link } from '../ui/Link';
import { Page } from '../ui/Page';
import { ApproverPicker } from '../ui/pickers';
import { Time } from '../ui/revisions';
import { Empty, Loaded, More } from '../ui/states';
import { VarietyName } from '../ui/Word';
import { StatusBadge, STATUSES } from './StatusBadge';

const CHOICES = [...STATUSES.map(({ value, label }) => ({ value, label })), { value: 'all', label: 'All' }];

export function QueuePage() {
  const [chosen = 'pending', setStatus] = useParameter('status');
  const [approver, setApprover] = useParameter('approver');
  const [author, setAuthor] = useParameter('author');
  const status = STATUSES.find(({ value }) => value === chosen)?.value;
  const filter = { status, approver, author };
  const proposals = usePages(['proposals', filter], (page) =>
    api.GET('/api/v1/proposals', { params: { query: { ...filter, ...page, limit: 30 } } }),
  );

  const isWholeQueue = status === 'pending' && !approver && !author;
  const empty = (
    <Empty title={isWholeQueue ? 'Nothing is waiting for review.' : 'No proposal matches these filters.'}>
      <Link to="/review?status=all">Show all proposals</Link>
    </Empty>
  );
  return (
    <Page title="Review" lead="A proposal changes nothing until an editor accepts it.">
      <SimpleGrid cols={{ base: 1, xs: 3 }} spacing="xs" maw={720} role="search" aria-label="Filters">
        <Select label="Status" data={CHOICES} allowDeselect={false} value={status ?? 'all'} onChange={setStatus} />
        <ApproverPicker label="Approver" placeholder="Any" clearable value={approver ?? null} onChange={setApprover} />
        <UserPicker label="Author" placeholder="Anyone" clearable value={author ?? null} onChange={setAuthor} />
      </SimpleGrid>
      <Loaded query={proposals} empty={empty}>
        {(items) => (
          <Stack component="ul" gap="xs" p={0} m={0} aria-label="Proposals" style={{ listStyle: 'none' }}>
            {items.map((proposal) => (
              <Row key={proposal.id} proposal={proposal} />
            ))}
          </Stack>
        )}
      </Loaded>
      <More query={proposals} />
    </Page>
  );
}

function Row({ proposal }: { proposal: Schemas['Proposal'] }) {
  const { id, message, status, author, approver, variety, opened } = proposal;
  return (
    <Paper component="li" px="md" py="sm">
      <Group justify="space-between" align="baseline" wrap="nowrap">
        <Link to={`/review/${id}`} fw={600} miw={0}>
          <bdi>{message}</bdi>
        </Link>
        <StatusBadge status={status} />
      </Group>
      <Text size="sm" c="dimmed">
        Proposal {id} by {author}, to {variety ? <VarietyName uid={variety} /> : approver} · <Time at={opened} />
      </Text>
      <Text size="sm">
        <TallyText of={proposal} />
      </Text>
    </Paper>
  );
}
