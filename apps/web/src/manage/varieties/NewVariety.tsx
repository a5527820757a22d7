import { TextInput } from '@mantine/core';
import { api } from '../../api/client';
import { useGo } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { announce } from '../../ui/revisions';
import { Form } from '../forms/Form';
import { useForm } from '../forms/use-form';

export function NewVariety() {
  const go = useGo();
  const form = useForm({
    initial: { uid: '', label: '' },
    send: ({ uid, label }) => api.POST('/api/v1/varieties', { body: { uid, label: label || undefined } }),
    blames: {
      'variety-exists': 'uid',
      'unknown-variety': 'uid',
      'unknown-language': 'uid',
    },
    onDone(receipt) {
      announce(receipt);
      go(`/varieties/${receipt.uid}`);
    },
  });
  return (
    <Page title="Add a variety" lead="You become its first editor, and can then set its rules.">
      <Form form={form} action="Add" back="/varieties">
        <TextInput
          label="Language or UID"
          description="A name or a code, such as Romanian or ron, takes that language’s first free number. A UID is like ron-001."
          required
          {...form.text('uid')}
        />
        <TextInput
          label="Label"
          description="What the variety is called. Empty means its language’s name."
          {...form.text('label')}
        />
      </Form>
    </Page>
  );
}
