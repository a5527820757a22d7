import { TextInput } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import type { Answer } from '../../api/client';
import { Form } from './Form';
import { useForm } from './use-form';

interface Address {
  email: string | null;
}

export function EmailForm({ initial, send }: { initial: Address; send: (body: Address) => Answer<unknown> }) {
  const form = useForm({
    initial,
    send,
    onDone: (_, { email }) =>
      notifications.show({ message: `The address is ${email ? 'saved' : 'erased'}.`, color: 'green' }),
  });
  return (
    <Form form={form} action="Save the address">
      <TextInput
        label="E-mail address"
        description="It is not public, and stays out of the history. Empty the field to erase it."
        inputMode="email"
        autoCapitalize="none"
        {...form.optionalText('email')}
      />
    </Form>
  );
}
