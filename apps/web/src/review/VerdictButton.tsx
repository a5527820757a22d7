import { Button, Group, Modal, Stack, Textarea } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useState } from 'react';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { Failure } from '../ui/states';

/** Closes a proposal without accepting it. A rejection needs a reason, and a withdrawal may have one. */
export function VerdictButton({ id, verb }: { id: number; verb: 'Reject' | 'Withdraw' }) {
  const [opened, dialog] = useDisclosure();
  const [reason, setReason] = useState('');
  const params = { path: { id } };
  const verdict = useWrite(
    () =>
      verb === 'Reject'
        ? api.POST('/api/v1/proposals/{id}/reject', { params, body: { reason } })
        : api.POST('/api/v1/proposals/{id}/withdraw', { params, body: { reason: reason.trim() || undefined } }),
    dialog.close,
  );
  return (
    <>
      <Button variant="default" onClick={dialog.open}>
        {verb}
      </Button>
      <Modal opened={opened} onClose={dialog.close} title={`${verb} proposal ${id}?`}>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            verdict.mutate(undefined);
          }}
        >
          <Stack>
            <Textarea
              label="Reason"
              description={`${verb === 'Reject' ? 'Tell the author why.' : 'Optional.'} A closed proposal cannot be reopened.`}
              required={verb === 'Reject'}
              withAsterisk={false}
              data-autofocus
              dir="auto"
              rows={3}
              value={reason}
              onChange={({ target }) => setReason(target.value)}
            />
            {verdict.error && <Failure error={verdict.error} />}
            <Group justify="flex-end" gap="xs">
              <Button variant="default" onClick={dialog.close}>
                Cancel
              </Button>
              <Button type="submit" loading={verdict.isPending}>
                {verb}
              </Button>
            </Group>
          </Stack>
        </form>
      </Modal>
    </>
  );
}
