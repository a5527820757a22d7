import { PasswordInput } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { isSuperuser, useActor } from '../../api/actor';
import { api } from '../../api/client';
import { Section } from '../../ui/Page';
import { Form } from '../forms/Form';
import { useForm } from '../forms/use-form';

export function Password({ alias }: { alias: string }) {
  const form = useForm({
    initial: { currentPassword: '', password: '' },
    send: (body) => api.PUT('/api/v1/users/{alias}/password', { params: { path: { alias } }, body }),
    blames: { 'wrong-password': 'currentPassword' },
    onDone: () => notifications.show({ message: 'The password is set.', color: 'green' }),
  });
  return (
    <Section title="Password">
      <Form form={form} action="Set the password">
        {!isSuperuser(useActor()) && (
          <PasswordInput
            label="Current password"
            description="Leave it empty if you have none yet."
            autoComplete="current-password"
            {...form.text('currentPassword')}
          />
        )}
        <PasswordInput
          label="New password"
          description="At least 10 characters. Setting it ends this user’s other sign-ins."
          autoComplete="new-password"
          {...form.text('password')}
        />
      </Form>
    </Section>
  );
}
