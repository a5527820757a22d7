import { Button, Code, Group, Select, Stack, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { counted } from '#core';
import { useParameter } from '../../api/as-of';
import type { Schemas } from '../../api/client';
import { Empty, Loaded } from '../../ui/states';
import { useTyped } from '../../ui/use-typed';
import { useStatements } from '../reads';
import { keyOf, RuleCard } from './RuleCard';

const STEP = 30;

/** Those that mention the words, with any of exactly that name first. */
function found(statements: Schemas['Statement'][], words: string) {
  const sought = words.trim().toLowerCase();
  const isNamed = ({ name }: Schemas['Statement']) => Number(name.toLowerCase() === sought);
  return statements
    .filter(({ name, text }) => `${name}: ${text}`.toLowerCase().includes(sought))
    .sort((one, other) => isNamed(other) - isNamed(one));
}

export function RuleList({ variety }: { variety: string }) {
  const [[find, setFind], [kind, setKind]] = [useParameter('find'), useParameter('kind')];
  const [typed, setTyped] = useTyped(find);
  const [shown, setShown] = useState(STEP);
  const query = useStatements(variety);
  const empty = (
    <Empty title="This variety has no rules.">
      Its texts are read by its expressions and paradigms alone. <Code>lexledger text statement</Code> adds rules.
    </Empty>
  );
  return (
    <Loaded query={query} empty={empty}>
      {(all) => {
        const rules = found(kind ? all.filter((each) => each.kind === kind) : all, find ?? '');
        return (
          <>
            <Group
              component="form"
              role="search"
              align="flex-end"
              onSubmit={(event) => {
                event.preventDefault();
                setFind(typed.trim());
              }}
            >
              <Select
                label="Kind"
                placeholder="Any"
                clearable
                clearButtonProps={{ 'aria-label': 'Clear' }}
                data={[...new Set(all.map((each) => each.kind))]}
                value={kind ?? null}
                onChange={setKind}
              />
              <TextInput
                label="Name or wording"
                flex="1 1 12rem"
                value={typed}
                onChange={({ target }) => setTyped(target.value)}
              />
              <Button type="submit">Find</Button>
            </Group>
            <Text size="sm" c="dimmed" role="status">
              {rules.length.toLocaleString('en')} of {counted(all.length, 'statement')}.
            </Text>
            <Stack component="ul" gap="xs" p={0} m={0} aria-label="Statements" style={{ listStyle: 'none' }}>
              {rules.slice(0, shown).map((rule) => (
                <RuleCard key={keyOf(rule)} rule={rule} />
              ))}
            </Stack>
            {rules.length > shown && (
              <Button variant="default" style={{ alignSelf: 'center' }} onClick={() => setShown(shown + STEP)}>
                Show more
              </Button>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
