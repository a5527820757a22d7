import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import type { SyntheticEvent, ReactNode } from 'react';
import { ApiError } from '../api/client';
import { Failure } from '../ui/states';
import type { Saving } from '../ui/use-saving';

interface SavingFormProps {
  saving: Saving;
  /** Completes "Save …" and "Propose …". */
  what: string;
  ready?: boolean;
  children: ReactNode;
}

export function SavingForm({ saving, what, ready = true, children }: SavingFormProps) {
  const { proposes, message, setMessage, save, error, isPending } = saving;
  function submit(event: SyntheticEvent) {
    event.preventDefault();
    save({ overwrite: false });
  }
  return (
    <Stack component="form" onSubmit={submit}>
      {children}
      <TextInput
        label="Why"
        description="Optional. It is kept in the history."
        maw={640}
        value={message}
        onChange={({ target }) => setMessage(target.value)}
      />
      {error && <Failure error={error} />}
      <Group>
        <Button type="submit" loading={isPending} disabled={!ready}>
          {proposes ? 'Propose' : 'Save'} {what}
        </Button>
        {error instanceof ApiError && error.details.status === 412 && (
          <Button variant="default" onClick={() => save({ overwrite: true })}>
            Replace their version with mine
          </Button>
        )}
        {proposes && (
          <Text size="sm" c="dimmed">
            An editor will review it.
          </Text>
        )}
      </Group>
    </Stack>
  );
}
