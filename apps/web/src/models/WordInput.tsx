import { TextInput, type TextInputProps } from '@mantine/core';
import { langOf } from '../ui/Word';

type WordInputProps = Omit<TextInputProps, 'onChange'> & { variety: string; onChange: (text: string) => void };

export function WordInput({ variety, onChange, ...others }: WordInputProps) {
  return (
    <TextInput
      lang={langOf(variety)}
      dir="auto"
      autoComplete="off"
      autoCapitalize="none"
      spellCheck={false}
      styles={{ input: { fontFamily: 'var(--serif)' } }}
      onChange={({ target }) => onChange(target.value)}
      {...others}
    />
  );
}
