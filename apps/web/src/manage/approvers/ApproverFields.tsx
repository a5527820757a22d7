import { Checkbox, Select, SimpleGrid, TagsInput, Textarea, TextInput } from '@mantine/core';
import { useVarieties } from '../../api/registry';
import { useVarietyName } from '../../ui/Word';
import { varietyIn } from '../../ui/pickers';
import type { FormState } from '../forms/use-form';
import { useLicenses, type ApproverValues } from './record';

const PAIRS = { base: 1, xs: 2 };

export function ApproverFields({ form }: { form: FormState<ApproverValues> }) {
  const licenses = [...useLicenses()].map(([code, label]) => ({ value: code ?? '', label }));
  const { data: varieties = [] } = useVarieties();
  const nameOf = useVarietyName();
  const spelled = (uid: string) => (nameOf(uid) === uid ? uid : `${nameOf(uid)} (${uid})`);
  const declared = form.choice('varieties');
  return (
    <>
      <TextInput label="Title" {...form.optionalText('title')} />
      <SimpleGrid cols={PAIRS}>
        <TextInput label="Author" {...form.optionalText('author')} />
        <TextInput label="Publisher" {...form.optionalText('publisher')} />
        <TextInput label="Year" {...form.number('year')} />
        <TextInput label="ISBN" {...form.optionalText('isbn')} />
      </SimpleGrid>
      <TextInput label="Web address" inputMode="url" {...form.optionalText('url')} />
      <TagsInput
        label="Declared varieties"
        description="Those that the source says it documents. Choose one, or type a language and press Enter."
        limit={50}
        splitChars={[]}
        data={varieties.map(({ uid }) => spelled(uid))}
        value={declared.value.map(spelled)}
        onChange={(names) => declared.onChange([...new Set(names.map(varietyIn))])}
        error={declared.error}
      />
      <SimpleGrid cols={PAIRS}>
        <TextInput
          label="Quality"
          description="From 0 to 9. It weighs translations."
          required
          min={0}
          max={9}
          {...form.number('quality')}
        />
        <TextInput
          label="Group"
          description="Approvers with one number count as one witness."
          {...form.number('group')}
        />
        <Select
          label="Licence"
          placeholder="Not stated"
          data={licenses}
          clearable
          clearButtonProps={{ 'aria-label': 'Clear' }}
          {...form.choice('license')}
        />
        <TextInput label="Rights holder" {...form.optionalText('rightsHolder')} />
      </SimpleGrid>
      <Textarea label="Rights claim" rows={2} resize="vertical" {...form.optionalText('rightsClaim')} />
      <Textarea label="Note" rows={2} resize="vertical" {...form.optionalText('note')} />
      <Checkbox
        label="Needs review"
        description="A second person must accept every change to its assertions and to this record."
        {...form.flag('needsReview')}
      />
    </>
  );
}
