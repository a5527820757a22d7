import { Button, Group, Modal, Stack, type ButtonProps } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import type { Answer } from '../api/client';
import { useWrite } from '../api/hooks';
import { Failure } from './states';

interface ConfirmProps<Data> extends Pick<ButtonProps, 'size'> {
  action: string;
  question: string;
  send: () => Answer<Data>;
  onDone?: (data: Data) => void;
  /** What will follow. */
  children: ReactNode;
}

/** A button that asks before it takes something away. */
export function Confirm<Data>({ action, question, send, onDone, size, children }: ConfirmProps<Data>) {
  const [opened, dialog] = useDisclosure();
  const write = useWrite(send, (data) => {
    dialog.close();
    onDone?.(data);
  });
  return (
    <>
      <Button variant="outline" color="red" size={size} onClick={dialog.open} w="fit-content">
        {action}
      </Button>
      <Modal opened={opened} onClose={dialog.close} onExitTransitionEnd={write.reset} title={question} centered>
        <Stack>
          {children}
          {write.error && <Failure error={write.error} />}
          <Group gap="xs" justify="flex-end">
            <Button variant="default" onClick={dialog.close} data-autofocus>
              Cancel
            </Button>
            <Button color="red" loading={write.isPending} onClick={() => write.mutate(undefined)}>
              {action}
            </Button>
          </Group>
        </Stack>
      </Modal>
    </>
  );
}
