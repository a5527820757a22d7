import { Checkbox, TextInput } from '@mantine/core';
import type { Schemas } from '../../api/client';
import type { FormState } from '../forms/use-form';

export type UserValues = Pick<Schemas['User'], 'alias' | 'name' | 'url' | 'approved' | 'superuser'>;

export function UserFields({ form, withStanding }: { form: FormState<UserValues>; withStanding: boolean }) {
  return (
    <>
      <TextInput
        label="Full name"
        description="It is public, and the history keeps it."
        {...form.optionalText('name')}
      />
      <TextInput label="Web address" inputMode="url" {...form.optionalText('url')} />
      {withStanding && (
        <>
          <Checkbox label="Approved" description="Only an approved user writes." {...form.flag('approved')} />
          <Checkbox
            label="Superuser"
            description="An editor of everything, who also manages users."
            {...form.flag('superuser')}
          />
        </>
      )}
    </>
  );
}
