import { Button, SimpleGrid } from '@mantine/core';
import { GitCompareArrows } from 'lucide-react';
import { useParameter } from '../api/as-of';
import { api } from '../api/client';
import { usePages } from '../api/hooks';
import { Link, PlainLink } from '../ui/Link';
import { Page } from '../ui/Page';
import { ApproverPicker, VarietyPicker } from '../ui/pickers';
import { Empty, Loaded, More } from '../ui/states';
import { DayInput } from './DayInput';
import { RevisionTimeline } from './RevisionTimeline';
import { UserPicker } from './UserPicker';

export function HistoryPage() {
  const [approver, setApprover] = useParameter('approver');
  const [user, setUser] = useParameter('user');
  const [variety, setVariety] = useParameter('variety');
  const [since, setSince] = useParameter('since');
  const [until, setUntil] = useParameter('until');
  const filter = { approver, user, variety, since, until };
  const revisions = usePages(['revisions', filter], (page) =>
    api.GET('/api/v1/revisions', { params: { query: { ...filter, ...page, limit: 30 } } }),
  );

  const empty = Object.values(filter).some(Boolean) ? (
    <Empty title="No revision matches these filters.">
      <Link to="/history">Show all revisions</Link>
    </Empty>
  ) : (
    <Empty title="Nothing has been recorded yet.">Every edit and import will be listed here.</Empty>
  );
  return (
    <Page
      title="History"
      lead="Every change, newest first."
      actions={
        <Button
          component={PlainLink}
          to="/history/compare"
          variant="default"
          leftSection={<GitCompareArrows size={16} />}
        >
          Compare revisions
        </Button>
      }
    >
      <SimpleGrid cols={{ base: 2, md: 3, lg: 5 }} spacing="xs" role="search" aria-label="Filters">
        <ApproverPicker label="Approver" placeholder="Any" clearable value={approver ?? null} onChange={setApprover} />
        <UserPicker label="User" placeholder="Anyone" clearable value={user ?? null} onChange={setUser} />
        <DayInput label="Since (UTC)" day={since} onChange={setSince} />
        <DayInput label="Until (UTC)" day={until} onChange={setUntil} />
        <VarietyPicker label="Variety" placeholder="Any" clearable value={variety ?? null} onChange={setVariety} />
      </SimpleGrid>
      <Loaded query={revisions} empty={empty}>
        {(items) => <RevisionTimeline revisions={items} />}
      </Loaded>
      <More query={revisions} />
    </Page>
  );
}
