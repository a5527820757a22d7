import { api, type Schemas } from '../api/client';
import { usePages, useRead } from '../api/hooks';
import { Differences, type Difference } from '../history/Differences';
import { DIFFERENCES_A_PAGE } from '../history/use-differences';
import { Section } from '../ui/Page';
import { Failure, Loaded, More } from '../ui/states';

export function ProposedChanges({ proposal: { id, approver = '', record } }: { proposal: Schemas['Proposal'] }) {
  const differences = usePages(['proposed changes', id], (page) =>
    api.GET('/api/v1/proposals/{id}/differences', {
      params: { path: { id }, query: { ...page, limit: DIFFERENCES_A_PAGE } },
    }),
  );
  const then = useRead(
    ['approver when proposed', approver, id],
    () => api.GET('/api/v1/approvers/{label}', { params: { path: { label: approver }, query: { asOf: id } } }),
    { enabled: record !== undefined },
  );
  const records: Difference[] =
    record && then.data
      ? [{ subject: 'approver', name: approver, before: then.data, after: { ...then.data, ...record } }]
      : [];
  return (
    <Section title="Changes">
      {then.error && <Failure error={then.error} retry={then.refetch} />}
      <Loaded query={differences}>{(items) => <Differences items={[...records, ...items]} />}</Loaded>
      <More query={differences} />
    </Section>
  );
}
