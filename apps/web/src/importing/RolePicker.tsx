import { NativeSelect, Stack } from '@mantine/core';
import { LanguageInput } from '../ui/pickers';
import type { Choice, ReadingProps, Roles } from './reading';

interface RolePickerProps extends ReadingProps {
  /** A column's number, or a marker. */
  name: string;
  label: string;
  roles: Roles;
  /** What it is read as when the user says nothing. */
  detected?: string;
}

export function RolePicker({ name, label, roles, detected, reading, onChange }: RolePickerProps) {
  const choice = Object.hasOwn(reading.roles, name) ? reading.roles[name] : undefined;
  const { role = '', language = '' } = choice ?? {};
  const choose = (chosen: Choice) => onChange({ roles: { ...reading.roles, [name]: chosen } });
  const need = roles[role]?.language;
  return (
    <Stack gap={4} miw={150} fw={400}>
      <NativeSelect
        size="xs"
        aria-label={`Role of ${label}`}
        data={[
          { value: '', label: role ? 'Detect it' : (detected ?? 'Choose a role') },
          ...Object.entries(roles).map(([value, each]) => ({ value, label: each.label })),
        ]}
        value={role}
        onChange={({ target: { value } }) => choose({ role: value, language: roles[value]?.language ? language : '' })}
      />
      {need && (
        <LanguageInput
          size="xs"
          aria-label={`Language of ${label}`}
          placeholder={need === 'needed' ? 'Language' : 'Language (optional)'}
          error={need === 'needed' && language.trim() === ''}
          value={language}
          onChange={(typed) => choose({ role, language: typed })}
        />
      )}
    </Stack>
  );
}
