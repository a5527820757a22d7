import { Box, Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useWrite } from '../api/hooks';
import { useGo } from '../ui/Link';
import { Problems } from '../ui/Problems';
import { announce } from '../ui/revisions';
import { Failure, Loading } from '../ui/states';
import { Differences, type Difference } from './Differences';
import { rehearse, revert } from './revert';
import { countsAnything, TallyText } from './TallyText';
import { DIFFERENCES_A_PAGE } from './use-differences';

interface RevertFormProps {
  revision: number;
  approvers: string[];
  /** What it would do to the registry. */
  records: Difference[];
  onClose: () => void;
}

export function RevertForm({ revision, approvers, records, onClose }: RevertFormProps) {
  const go = useGo();
  const [message, setMessage] = useState('');
  const rehearsal = useQuery({
    queryKey: ['revert', revision],
    queryFn: () => rehearse(revision, approvers),
    gcTime: 0,
  });
  const { data: plan, error } = rehearsal;
  const write = useWrite(
    () => revert(revision, { propose: plan?.proposes ? 'true' : undefined, message: message.trim() || undefined }),
    (result) => {
      announce(result);
      onClose();
      if (result.proposal) go(`/review/${result.proposal}`);
      else if (result.revision !== null) go(`/history/${result.revision}`);
    },
  );

  if (write.isSuccess) return null;
  if (error) return <Failure error={error} retry={rehearsal.refetch} />;
  if (!plan) return <Loading />;
  if (!countsAnything(plan) && records.length === 0) return <Text>All that it changed has been undone already.</Text>;
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        write.mutate(undefined);
      }}
    >
      <Stack>
        <Text size="sm">
          {plan.proposes
            ? 'You may not commit this yourself, so it goes to the editors for review.'
            : 'A new revision will undo it. Both stay in the history.'}{' '}
          <TallyText of={plan} />
        </Text>
        {plan.problems.length > 0 && <Problems problems={plan.problems} />}
        <Box mah="45vh" style={{ overflowY: 'auto' }} tabIndex={0} role="group" aria-label="Preview">
          <Differences items={[...records, ...(plan.preview ?? [])]} step={DIFFERENCES_A_PAGE} />
        </Box>
        <TextInput
          label="Reason"
          description="Optional. It is kept in the history."
          dir="auto"
          maxLength={2000}
          value={message}
          onChange={({ target }) => setMessage(target.value)}
        />
        {write.error && <Failure error={write.error} />}
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button type="submit" loading={write.isPending}>
            {plan.proposes ? 'Propose' : 'Revert'}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
