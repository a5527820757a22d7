import { Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';

interface PageProps {
  title: string;
  /** Shown instead of the title, where that needs markup. */
  heading?: ReactNode;
  lead?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, heading = title, lead, actions, children }: PageProps) {
  useDocumentTitle(`${title} · Lexledger`);
  return (
    <Stack gap="lg" pb="xl">
      <Group justify="space-between" align="flex-start">
        <Stack gap={4} miw={0} maw="100%">
          <Title order={1}>{heading}</Title>
          {lead && <Text c="dimmed">{lead}</Text>}
        </Stack>
        {actions && <Group gap="xs">{actions}</Group>}
      </Group>
      {children}
    </Stack>
  );
}

export function Section({ title, actions, children }: Pick<PageProps, 'title' | 'actions' | 'children'>) {
  return (
    <Stack component="section" gap="sm" aria-label={title} miw={0}>
      <Group justify="space-between">
        <Title order={2}>{title}</Title>
        {actions}
      </Group>
      {children}
    </Stack>
  );
}
