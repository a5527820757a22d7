import { Button, Flex, Stack, Text, TextInput } from '@mantine/core';
import { useRef, useState, type SyntheticEvent } from 'react';
import type { Script } from '#odl/language';
import { moveCaret } from './caret';
import { Composer } from './Composer';
import { faultIn, withTerm } from './criteria';
import { useSettled } from '../models/use-settled';

interface FormProps {
  script: Script;
  criteria: string;
  onSearch: (criteria: string) => void;
}

export function CriteriaForm({ script, criteria, onSearch }: FormProps) {
  const field = useRef<HTMLInputElement>(null);
  const [text, setText] = useState(criteria);
  const [asked, setAsked] = useState(criteria);
  if (asked !== criteria) {
    setAsked(criteria);
    setText(criteria);
  }
  const [settled] = useSettled(text);
  const fault = faultIn(script, settled);

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    const found = faultIn(script, text);
    if (!found) onSearch(text.trim());
    else if (field.current) moveCaret(field.current, found);
  }

  return (
    <Stack component="form" role="search" gap="xs" onSubmit={submit}>
      <Flex gap="xs" align="flex-start">
        <TextInput
          ref={field}
          label="Criteria"
          flex={1}
          miw={0}
          spellCheck={false}
          autoCapitalize="off"
          styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
          value={text}
          error={fault && `Column ${fault.column ?? 1}: ${fault.message}`}
          errorProps={{ role: 'alert' }}
          onChange={({ target }) => setText(target.value)}
        />
        <Button type="submit" mt={25}>
          Search
        </Button>
      </Flex>
      <Text size="xs" c="dimmed">
        Join values, labels and classes with <i>and</i>, <i>or</i>, <i>not</i> and parentheses. Type them, or add them
        from here:
      </Text>
      <Composer
        script={script}
        onTerm={(term) => setText(withTerm(text, term))}
        onOr={() => setText(`${text.trim()} or `)}
      />
    </Stack>
  );
}
