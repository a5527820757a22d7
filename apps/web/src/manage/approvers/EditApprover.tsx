import { TextInput } from '@mantine/core';
import { useActor } from '../../api/actor';
import { api, type Schemas } from '../../api/client';
import { mustPropose } from '../../api/session';
import { useGo } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { announce } from '../../ui/revisions';
import { Form } from '../forms/Form';
import { ifMatch, useForm } from '../forms/use-form';
import { ApproverFields } from './ApproverFields';
import { approverAddress } from './record';

export function EditApprover({ approver }: { approver: Schemas['Approver'] }) {
  const go = useGo();
  const { label } = approver;
  const proposes = mustPropose(useActor(), approver);
  const form = useForm({
    initial: { ...approver, message: null as string | null },
    send: (values, { message, ...body }) =>
      api.PATCH('/api/v1/approvers/{label}', {
        params: {
          path: { label },
          header: ifMatch(values),
          query: { message: message ?? undefined, propose: String(proposes) },
        },
        body,
      }),
    blames: { 'unknown-variety': 'varieties' },
    onDone(result) {
      announce(result);
      go(result.proposal ? `/review/${result.proposal}` : approverAddress(label));
    },
  });
  return (
    <Page title={`Edit ${label}`} lead={proposes && 'Your change takes effect once an editor has accepted it.'}>
      <Form form={form} action={proposes ? 'Propose' : 'Save'} back={approverAddress(label)}>
        <ApproverFields form={form} />
        <TextInput label="Reason" description="It is kept in the history." {...form.optionalText('message')} />
      </Form>
    </Page>
  );
}
