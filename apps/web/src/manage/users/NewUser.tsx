import { TextInput } from '@mantine/core';
import { api } from '../../api/client';
import { useGo } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { announce } from '../../ui/revisions';
import { Form } from '../forms/Form';
import { useForm } from '../forms/use-form';
import { UserFields, type UserValues } from './UserFields';

const BLANK: UserValues = { alias: '', name: null, url: null, approved: false, superuser: false };

export function NewUser() {
  const go = useGo();
  const form = useForm({
    initial: BLANK,
    send: (body) => api.POST('/api/v1/users', { body }),
    blames: { 'user-exists': 'alias' },
    onDone(receipt, { alias }) {
      announce(receipt);
      go(`/users/${alias}`);
    },
  });
  return (
    <Page title="Enrol a user" lead="Then make a sign-in link on their page, and hand it to them.">
      <Form form={form} action="Enrol" back="/users">
        <TextInput
          label="User name"
          description="History cites it, so it never changes."
          autoCapitalize="none"
          autoComplete="off"
          required
          {...form.text('alias')}
        />
        <UserFields form={form} withStanding />
      </Form>
    </Page>
  );
}
