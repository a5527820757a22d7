import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** Named values in a row that wraps. A dash stands for one that is null. */
export function Values({ of }: { of: [name: string, value: ReactNode][] }) {
  return (
    <Group component="dl" m={0} gap="xs" align="flex-start" style={{ columnGap: '2rem' }}>
      {of.map(([name, value]) => (
        <Stack key={name} gap={0} maw="100%">
          <Text component="dt" size="xs" c="dimmed">
            {name}
          </Text>
          <Text component="dd">{value ?? '–'}</Text>
        </Stack>
      ))}
    </Group>
  );
}
