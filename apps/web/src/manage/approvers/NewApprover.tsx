import { TextInput } from '@mantine/core';
import { api } from '../../api/client';
import { useGo } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { announce } from '../../ui/revisions';
import { Form } from '../forms/Form';
import { useForm } from '../forms/use-form';
import { ApproverFields } from './ApproverFields';
import { approverAddress, type ApproverValues } from './record';

const BLANK: ApproverValues = {
  label: '',
  title: null,
  author: null,
  publisher: null,
  year: null,
  url: null,
  isbn: null,
  quality: 5,
  group: null,
  note: null,
  license: null,
  rightsClaim: null,
  rightsHolder: null,
  varieties: [],
  needsReview: false,
  message: null,
};

export function NewApprover() {
  const go = useGo();
  const form = useForm({
    initial: BLANK,
    send: ({ label }, edits) => api.POST('/api/v1/approvers', { body: { ...edits, label } }),
    blames: { 'approver-exists': 'label', 'unknown-variety': 'varieties' },
    onDone(receipt, { label }) {
      announce(receipt);
      go(approverAddress(label.trim()));
    },
  });
  return (
    <Page title="Register an approver" lead="You become its first editor.">
      <Form form={form} action="Register" back="/approvers">
        <TextInput
          label="Label"
          description="A short name. History cites it, so it never changes."
          required
          {...form.text('label')}
        />
        <ApproverFields form={form} />
      </Form>
    </Page>
  );
}
