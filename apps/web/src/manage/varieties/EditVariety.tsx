import { Checkbox, Textarea, TextInput } from '@mantine/core';
import { api, type Schemas } from '../../api/client';
import { useGo } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { announce } from '../../ui/revisions';
import { langOf } from '../../ui/Word';
import { Form } from '../forms/Form';
import { ifMatch, useForm } from '../forms/use-form';
import { changesOf, valuesOf } from './rules';

export function EditVariety({ variety }: { variety: Schemas['Variety'] }) {
  const go = useGo();
  const back = `/varieties/${variety.uid}`;
  const form = useForm({
    initial: valuesOf(variety),
    send: (values, edits) =>
      api.PATCH('/api/v1/varieties/{variety}', {
        params: {
          path: { variety: variety.uid },
          header: ifMatch(values),
          query: { message: values.message || undefined },
        },
        body: changesOf(variety, edits),
      }),
    blames: { 'unknown-locale': 'exemplarLocale' },
    onDone(receipt) {
      announce(receipt);
      go(back);
    },
  });
  const characters = {
    lang: langOf(variety.uid),
    rows: 2,
    resize: 'vertical',
    spellCheck: false,
    classNames: { input: 'word' },
  } as const;
  const fromLocale = form.values.exemplarLocale.trim() !== '';
  return (
    <Page title={`Edit ${variety.label}`} lead="A tighter rule is refused while existing data breaks it.">
      <Form form={form} action="Save" back={back}>
        <TextInput label="Label" required {...form.text('label')} />
        <Checkbox
          label="Permit synonymy"
          description="A meaning may hold several expressions of this variety."
          {...form.flag('permitsSynonymy')}
        />
        <Checkbox
          label="Permit ambiguity"
          description="An approver may give one expression several meanings."
          {...form.flag('permitsAmbiguity')}
        />
        <Textarea
          label="Approved characters"
          description="An expression with any other is refused; empty approves all. Write them as a-z ăâî, and the space as U+0020."
          {...characters}
          {...form.text('approvedCharacters')}
        />
        <Textarea
          label="Exemplar characters"
          description="The letters in common use. Any other gets a warning."
          disabled={fromLocale}
          {...characters}
          {...form.text('exemplarCharacters')}
        />
        <Textarea
          label="Auxiliary characters"
          description="Exemplars that occur in loans and names."
          disabled={fromLocale}
          {...characters}
          {...form.text('auxiliaryCharacters')}
        />
        <TextInput
          label="Locale"
          description="Replaces both sets of exemplars with those of a CLDR locale, such as sr-Latn."
          {...form.text('exemplarLocale')}
        />
        <TextInput label="Reason" description="It is kept in the history." {...form.text('message')} />
      </Form>
    </Page>
  );
}
