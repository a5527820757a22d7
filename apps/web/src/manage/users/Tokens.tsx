import { SimpleGrid, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { api, type Schemas } from '../../api/client';
import { useRead } from '../../api/hooks';
import { Confirm } from '../../ui/Confirm';
import { Section } from '../../ui/Page';
import { Time } from '../../ui/revisions';
import { Empty, Loaded } from '../../ui/states';
import { DataTable } from '../DataTable';
import { Form } from '../forms/Form';
import { useForm } from '../forms/use-form';
import { Secret } from './Secret';

export function Tokens({ alias }: { alias: string }) {
  const params = { path: { alias } };
  const tokens = useRead(['tokens', alias], () => api.GET('/api/v1/users/{alias}/tokens', { params }));
  const [issued, setIssued] = useState<Schemas['IssuedToken']>();
  const form = useForm({
    initial: { name: '', days: null as number | null },
    send: ({ name, days }) =>
      api.POST('/api/v1/users/{alias}/tokens', { params, body: { name, days: days ?? undefined } }),
    onDone: (token) => setIssued(token),
  });

  const revocation = ({ id, name }: Schemas['Token']) => (
    <Confirm
      action="Revoke"
      size="compact-xs"
      question={`Revoke “${name}”?`}
      send={() => api.DELETE('/api/v1/users/{alias}/tokens/{id}', { params: { path: { alias, id } } })}
      onDone={() => setIssued(issued?.id === id ? undefined : issued)}
    >
      <Text size="sm">Any script or browser that uses this token loses its access at once.</Text>
    </Confirm>
  );

  return (
    <Section title="Tokens">
      <Text size="sm">A token lets a script or the command line act as {alias}. Each sign-in has one too.</Text>
      <Loaded query={tokens}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty title="There are no tokens." />
          ) : (
            <DataTable
              label="Tokens"
              rows={items}
              keyOf={({ id }) => id}
              columns={[
                { title: 'Name', cell: ({ name }) => <bdi style={{ overflowWrap: 'anywhere' }}>{name}</bdi> },
                { title: 'Made', minor: true, cell: ({ created }) => <Time at={created} /> },
                { title: 'Expires', cell: ({ expires }) => (expires ? <Time at={expires} /> : 'Never') },
                { title: 'Action', cell: revocation },
              ]}
            />
          )
        }
      </Loaded>
      {issued && <Secret title={`The token “${issued.name}”`} value={issued.token} />}
      <Form form={form} action="Make a token">
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <TextInput label="Token name" placeholder="What it is for" required {...form.text('name')} />
          <TextInput label="Days until it expires" placeholder="Never" {...form.number('days')} />
        </SimpleGrid>
      </Form>
    </Section>
  );
}
