import { Button, CloseButton, Group, Paper, Select, Text } from '@mantine/core';
import { useState } from 'react';
import { useActor } from '../api/actor';
import type { Answer, Schemas } from '../api/client';
import { useWrite } from '../api/hooks';
import { useUsers } from '../api/registry';
import { isEditor } from '../api/session';
import { Link } from '../ui/Link';
import { Section } from '../ui/Page';
import { announce } from '../ui/revisions';
import { Failure } from '../ui/states';

interface EditorsProps {
  editors: string[];
  permit: (alias: string) => Answer<Schemas['Receipt']>;
  revoke: (alias: string) => Answer<Schemas['Receipt']>;
}

export function Editors({ editors, permit, revoke }: EditorsProps) {
  const mayEdit = isEditor(useActor(), { editors });
  const { data: users = [] } = useUsers();
  const [chosen, setChosen] = useState<string | null>(null);
  const revoking = useWrite(revoke, announce);
  const permitting = useWrite(permit, (receipt) => {
    setChosen(null);
    announce(receipt);
  });
  const others = users
    .filter(({ alias }) => !editors.includes(alias))
    .map(({ alias, name }) => ({ value: alias, label: name ? `${alias} (${name})` : alias }));

  return (
    <Section title="Editors">
      <Group gap="xs">
        {editors.map((alias) => (
          <Paper key={alias} px="sm" py={4}>
            <Group gap={6} wrap="nowrap">
              <Link to={`/users/${alias}`}>{alias}</Link>
              {mayEdit && (
                <CloseButton
                  size="sm"
                  aria-label={`Remove ${alias}`}
                  disabled={revoking.isPending}
                  onClick={() => revoking.mutate(alias)}
                />
              )}
            </Group>
          </Paper>
        ))}
        {editors.length === 0 && <Text c="dimmed">None. Only a superuser can edit it.</Text>}
      </Group>
      {revoking.error && <Failure error={revoking.error} />}
      {mayEdit && others.length > 0 && (
        <form
          onSubmit={(event) => {
            event.preventDefault();
            if (chosen) permitting.mutate(chosen);
          }}
        >
          <Group gap="xs" align="flex-start">
            <Select
              aria-label="New editor"
              placeholder="Choose a user"
              searchable
              limit={50}
              nothingFoundMessage="None by that name"
              data={others}
              value={chosen}
              onChange={setChosen}
              error={permitting.error?.message}
            />
            <Button type="submit" variant="default" disabled={!chosen} loading={permitting.isPending}>
              Add editor
            </Button>
          </Group>
        </form>
      )}
    </Section>
  );
}
