import { Group, Paper, Progress, Text } from '@mantine/core';
import { counted } from '#core';
import type { Schemas } from '../api/client';

export function CoveredShare({ of: { covered, total }, noun }: { of: Schemas['CoveredShare']; noun: string }) {
  // Rounded down, so that 100% means all.
  const percentage = total === 0 ? 0 : Math.floor((1000 * covered) / total) / 10;
  return (
    <Paper p="sm">
      <Group justify="space-between" align="baseline" mb={6}>
        <Text size="sm">
          {covered.toLocaleString('en')} of {counted(total, noun)} covered
        </Text>
        <Text fz="xl" fw={600}>
          {percentage}%
        </Text>
      </Group>
      <Progress value={percentage} aria-label={`Share of ${noun}s covered`} />
    </Paper>
  );
}
