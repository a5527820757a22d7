import { TextInput } from '@mantine/core';
import { useState } from 'react';

interface DayInputProps {
  label: string;
  day: string | undefined;
  onChange: (day: string) => void;
}

/** It keeps what is typed itself: the address changes a moment later, and a date field set back meanwhile starts over. */
export function DayInput({ label, day = '', onChange }: DayInputProps) {
  const [typed, setTyped] = useState<string>();
  return (
    <TextInput
      type="date"
      label={label}
      max="9999-12-31"
      value={typed ?? day}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(target.value);
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}
