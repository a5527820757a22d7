import { Button, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Check } from 'lucide-react';
import { api, ApiError, unwrap, type Answer, type Schemas } from '../api/client';
import { useWrite } from '../api/hooks';
import { Problems } from '../ui/Problems';
import { announce } from '../ui/revisions';
import { Failure } from '../ui/states';
import { VerdictButton } from './VerdictButton';
import { useRights } from './use-rights';

/** A dry run costs as much as accepting, so a proposal of more assertions is checked only when it is accepted. */
const MOST_CHECKED_AHEAD = 10_000;

function sizeOf({ asserted, retracted, documents = {} }: Schemas['Proposal']): number {
  return [asserted, retracted, ...Object.values(documents)]
    .flatMap((counts) => Object.values<number>(counts))
    .reduce((sum, count) => sum + count, 0);
}

/** The answer is never a job, since none is asked for. */
function accept(id: number, query: { dryRun?: 'true' }) {
  return api.POST('/api/v1/proposals/{id}/accept', { params: { path: { id }, query }, body: {} }) as Answer<
    Schemas['ChangeResult']
  >;
}

/** The verdicts that this user may give on a pending proposal, and what stands in the way of accepting it. */
export function Decision({ proposal }: { proposal: Schemas['Proposal'] }) {
  const { id, approver, variety } = proposal;
  const may = useRights(proposal);
  const acceptance = useWrite(() => accept(id, {}), announce);
  const check = useQuery({
    queryKey: ['acceptance', id],
    queryFn: () => unwrap(accept(id, { dryRun: 'true' })),
    enabled: may.accept && !acceptance.isSuccess && sizeOf(proposal) <= MOST_CHECKED_AHEAD,
    gcTime: 0,
  });
  const { error } = check;
  const stands = error instanceof ApiError && error.details.status < 500 && error.details.code !== 'proposal-closed';
  const obstacle = stands ? error : null;
  const failure = obstacle ?? acceptance.error;

  return (
    <>
      {failure && <Failure error={failure} />}
      {check.data && check.data.problems.length > 0 && <Problems problems={check.data.problems} />}
      <Group gap="xs">
        {may.accept && (
          <Button
            leftSection={<Check size={16} />}
            disabled={obstacle !== null}
            loading={acceptance.isPending || acceptance.isSuccess}
            onClick={() => acceptance.mutate(undefined)}
          >
            Accept
          </Button>
        )}
        {may.reject && <VerdictButton id={id} verb="Reject" />}
        {may.withdraw && <VerdictButton id={id} verb="Withdraw" />}
        {!may.accept && (
          <Text size="sm" c="dimmed">
            Waiting for {may.reject ? 'another' : 'an'} editor of {approver ?? variety}.
          </Text>
        )}
      </Group>
    </>
  );
}
