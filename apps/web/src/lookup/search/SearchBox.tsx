import { Button, Combobox, Group, Text, TextInput, useCombobox } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData } from '@tanstack/react-query';
import { Search } from 'lucide-react';
import { useState } from 'react';
import { api } from '../../api/client';
import { useRead } from '../../api/hooks';
import { useGo } from '../../ui/Link';
import { VarietyName, Word } from '../../ui/Word';
import { useEntryAddress } from '../EntryLink';
import { keyOf } from '../expression';

interface SearchBoxProps {
  /** What the address says was searched for. */
  searched?: string;
  variety?: string;
  suggests?: boolean;
  size: 'sm' | 'lg';
  onSearch: (text: string) => void;
}

/** A suggestion leads straight to its entry; anything else that is typed is searched for. */
export function SearchBox({ searched = '', variety, suggests = true, size, onSearch }: SearchBoxProps) {
  const [go, addressOf] = [useGo(), useEntryAddress()];
  const combobox = useCombobox({ onDropdownClose: () => combobox.resetSelectedOption() });
  const [draft, setDraft] = useState({ searched, typed: searched });
  if (draft.searched !== searched) setDraft({ searched, typed: searched });

  const [text] = useDebouncedValue(draft.typed.trim(), 150);
  const wanted = suggests && text !== '';
  const { data } = useRead(
    ['suggestions', text, variety],
    (when) => api.GET('/api/v1/search', { params: { query: { ...when, text, variety, limit: 8 } } }),
    { enabled: wanted && combobox.dropdownOpened, placeholderData: keepPreviousData },
  );
  const suggestions = wanted && data ? data.items : [];

  function choose(key: string) {
    const chosen = suggestions.find((suggestion) => keyOf(suggestion) === key);
    combobox.closeDropdown();
    if (chosen) go(addressOf(chosen));
  }

  return (
    <form
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        combobox.closeDropdown();
        onSearch(draft.typed.trim());
      }}
    >
      <Group gap="xs" wrap="nowrap">
        <Combobox store={combobox} onOptionSubmit={choose} shadow="md">
          <Combobox.Target withExpandedAttribute>
            <TextInput
              role="combobox"
              aria-label="Search"
              aria-autocomplete="list"
              placeholder={suggests ? 'Type a word' : 'Words in a definition'}
              dir="auto"
              autoCapitalize="none"
              spellCheck={false}
              size={size}
              flex={1}
              classNames={{ input: 'word' }}
              leftSection={<Search size={18} />}
              value={draft.typed}
              onChange={({ target }) => {
                setDraft({ searched, typed: target.value });
                combobox.resetSelectedOption();
                combobox.openDropdown();
              }}
              onBlur={() => combobox.closeDropdown()}
            />
          </Combobox.Target>
          <Combobox.Dropdown hidden={suggestions.length === 0}>
            <Combobox.Options aria-label="Suggestions">
              {suggestions.map((suggestion) => (
                <Combobox.Option key={keyOf(suggestion)} value={keyOf(suggestion)} fz="md">
                  <Word variety={suggestion.variety}>{suggestion.text}</Word>{' '}
                  <Text span size="xs" ml={4} opacity={0.8}>
                    <VarietyName uid={suggestion.variety} />
                  </Text>
                </Combobox.Option>
              ))}
            </Combobox.Options>
          </Combobox.Dropdown>
        </Combobox>
        {size === 'lg' && (
          <Button type="submit" size={size} px="md" fz="md">
            Find
          </Button>
        )}
      </Group>
    </form>
  );
}
