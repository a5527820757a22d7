import { Code, Paper, SimpleGrid, Stack } from '@mantine/core';
import type { Schemas } from '../api/client';
import { MARKER_ROLES, type ReadingProps } from './reading';
import { RolePicker } from './RolePicker';

type Markers = NonNullable<Schemas['Inspection']['markers']>;

/** The markers of a Toolbox file, each with its role. */
export function MarkerRoles({ markers, ...props }: ReadingProps & { markers: Markers }) {
  if (markers.length === 0) return null;
  return (
    <Paper p="sm" mah={340} style={{ overflow: 'auto' }} role="group" aria-label="Markers">
      <SimpleGrid cols={{ base: 1, xs: 3, md: 5 }} spacing="sm">
        {markers.map(({ marker, role }) => (
          <Stack key={marker} gap={4}>
            <Code mr="auto">\{marker}</Code>
            <RolePicker
              name={marker}
              label={`\\${marker}`}
              roles={MARKER_ROLES}
              detected={`${MARKER_ROLES[role]?.label ?? role} (detected)`}
              {...props}
            />
          </Stack>
        ))}
      </SimpleGrid>
    </Paper>
  );
}
