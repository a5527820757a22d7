import { Autocomplete, Select, type AutocompleteProps, type SelectProps } from '@mantine/core';
import { useApprovers, useVarieties } from '../api/registry';

type PickerProps = Omit<SelectProps, 'data'>;

const SEARCHABLE = {
  searchable: true,
  limit: 50,
  nothingFoundMessage: 'None by that name',
  clearButtonProps: { 'aria-label': 'Clear' },
};

function useVarietyOptions() {
  const { data = [] } = useVarieties();
  return data
    .map(({ uid, label }) => ({ value: uid, label: `${label} (${uid})` }))
    .sort((a, b) => a.label.localeCompare(b.label));
}

/** One of the store's varieties, by name. Its value is a UID. */
export function VarietyPicker(props: PickerProps) {
  return <Select {...SEARCHABLE} data={useVarietyOptions()} {...props} />;
}

/** The same where any language will do, even one that the store does not have yet. The server reads what is typed. */
export function LanguageInput(props: Omit<AutocompleteProps, 'data'>) {
  return <Autocomplete limit={50} data={useVarietyOptions().map(({ label }) => label)} {...props} />;
}

/** What to send for the value of a `LanguageInput`. */
export function varietyIn(typed: string): string {
  return /\(([a-z]{3}-\d{3})\)$/.exec(typed)?.[1] ?? typed.trim();
}

export function ApproverPicker(props: PickerProps) {
  const { data = [] } = useApprovers();
  return <Select {...SEARCHABLE} data={data.map(({ label }) => label)} {...props} />;
}
