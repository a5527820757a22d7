import { isSuperuser, useActor } from '../../api/actor';
import { api, type Schemas } from '../../api/client';
import { useGo } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { announce } from '../../ui/revisions';
import { Form } from '../forms/Form';
import { ifMatch, useForm } from '../forms/use-form';
import { UserFields } from './UserFields';

export function EditUser({ user }: { user: Schemas['User'] }) {
  const go = useGo();
  const { alias } = user;
  const form = useForm({
    initial: user,
    send: (values, body) =>
      api.PATCH('/api/v1/users/{alias}', { params: { path: { alias }, header: ifMatch(values) }, body }),
    onDone(receipt) {
      announce(receipt);
      go(`/users/${alias}`);
    },
  });
  return (
    <Page title={`Edit ${alias}`}>
      <Form form={form} action="Save" back={`/users/${alias}`}>
        <UserFields form={form} withStanding={isSuperuser(useActor()) && alias !== 'owner'} />
      </Form>
    </Page>
  );
}
