import { Button, Select, SimpleGrid, Stack, TextInput } from '@mantine/core';
import type { SyntheticEvent } from 'react';
import { useParameter } from '../../api/as-of';
import type { Schemas } from '../../api/client';
import { useTyped } from '../../ui/use-typed';
import { Answers } from './Answers';
import type { Scope } from './reads';

export function RelationForm({ relations, scope }: { relations: Schemas['VirtualRelations']['items']; scope: Scope }) {
  const [[asked, setRelation], [where = '', setWhere]] = [useParameter('relation'), useParameter('where')];
  const [typed, setTyped] = useTyped(where);
  const relation = relations.find(({ name }) => name === asked) ?? relations[0];
  if (!relation) return null;
  const values = new URLSearchParams(typed);

  function type(attribute: string, value: string) {
    const changed = new URLSearchParams(typed);
    changed.set(attribute, value);
    setTyped(changed.toString());
  }

  function choose(name: string | null) {
    setTyped('');
    setWhere(null);
    setRelation(name);
  }

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    setWhere(new URLSearchParams([...values].filter(([, value]) => value.trim() !== '')).toString());
  }

  return (
    <>
      <Stack component="form" gap="sm" onSubmit={submit}>
        <Select
          label="Relation"
          description="Fill in what you know, and the texts give the rest."
          maw={360}
          allowDeselect={false}
          data={relations.map(({ name }) => name)}
          value={relation.name}
          onChange={choose}
        />
        <SimpleGrid cols={{ base: 1, xs: 2, md: 4 }} verticalSpacing="xs">
          {relation.attributes.map(({ name, domain }) => (
            <TextInput
              key={name}
              label={name}
              placeholder={`any ${domain.replaceAll('_', ' ')}`}
              dir="auto"
              value={values.get(name) ?? ''}
              onChange={({ target }) => type(name, target.value)}
            />
          ))}
        </SimpleGrid>
        <Button type="submit" style={{ alignSelf: 'flex-start' }}>
          Ask
        </Button>
      </Stack>
      <Answers question={{ relation: relation.name, where }} scope={scope} />
    </>
  );
}
