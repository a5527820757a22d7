import { Button, Group, Modal, Stack, Text, TextInput, type ButtonProps } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useActor } from '../api/actor';
import { Failure } from './states';
import { useSaving, type Change } from './use-saving';

interface RetractProps extends Pick<Change, 'owner' | 'basis'>, Pick<ButtonProps, 'size' | 'variant'> {
  /** Such as "the lexeme carte". */
  what: string;
  send: Change<object>['send'];
  /** Where to go once it is gone. */
  next: string;
}

/** Takes a document back after asking, or proposes to. Nobody is offered it in the past, or who cannot write. */
export function Retract({ what, next, size, variant = 'outline', ...change }: RetractProps) {
  const [actor, [opened, dialog]] = [useActor(), useDisclosure()];
  const { proposes, message, setMessage, save, error, isPending } = useSaving({
    ...(change as Omit<Change, 'next'>),
    onDone: dialog.close,
    next: () => next,
  });
  if (!actor?.approved) return null;
  return (
    <>
      <Button variant={variant} color="red" size={size} aria-label={`Retract ${what}`} onClick={dialog.open}>
        Retract
      </Button>
      <Modal opened={opened} onClose={dialog.close} title={`Retract ${what}?`} centered>
        <Stack>
          <Text size="sm">It stays in the history, where this can be reverted.</Text>
          <TextInput
            label="Reason"
            value={message}
            onChange={({ target }) => setMessage(target.value)}
            data-autofocus
          />
          {error && <Failure error={error} />}
          <Group gap="xs" justify="flex-end">
            <Button variant="default" onClick={dialog.close}>
              Cancel
            </Button>
            <Button color="red" loading={isPending} onClick={() => save({ overwrite: false })}>
              {proposes ? 'Propose' : 'Retract'}
            </Button>
          </Group>
        </Stack>
      </Modal>
    </>
  );
}
