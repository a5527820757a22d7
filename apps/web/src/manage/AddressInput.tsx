import { TextInput, type TextInputProps } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { useState } from 'react';
import { useParameter } from '../api/as-of';

/** A field whose value lives in the address. That follows the typing only after a pause, so the field keeps its own. */
export function AddressInput({ parameter, ...props }: TextInputProps & { parameter: string }) {
  const [kept = '', keep] = useParameter(parameter);
  const [typed, setTyped] = useState<string>();
  const keepSoon = useDebouncedCallback(keep, 200);
  if (typed === kept) setTyped(undefined);
  return (
    <TextInput
      type="search"
      dir="auto"
      w={{ base: '100%', xs: 320 }}
      value={typed ?? kept}
      onChange={({ target }) => {
        setTyped(target.value);
        keepSoon(target.value);
      }}
      {...props}
    />
  );
}
