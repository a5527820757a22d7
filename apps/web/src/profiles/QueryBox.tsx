import { Button, Group, TextInput } from '@mantine/core';
import { useParameter } from '../api/as-of';
import { Section } from '../ui/Page';
import { useTyped } from '../ui/use-typed';
import { SelectedRows } from './SelectedRows';

export function QueryBox({ name }: { name: string }) {
  const [query, setQuery] = useParameter('query');
  const [typed, setTyped] = useTyped(query);
  return (
    <Section title="Query">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          setQuery(typed.trim());
        }}
      >
        <Group align="flex-end" wrap="nowrap">
          <TextInput
            label="TSQL"
            description="For example: select i-id i-input where i-wf = 1"
            flex={1}
            spellCheck={false}
            autoCapitalize="none"
            styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
          <Button type="submit">Run</Button>
        </Group>
      </form>
      {query && <SelectedRows name={name} query={query} />}
    </Section>
  );
}
