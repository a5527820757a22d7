import { Button, Group, Progress as Bar, Stack, Text } from '@mantine/core';
import type { Progress } from './upload';

export function ProgressBar({ progress, onCancel }: { progress?: Progress; onCancel?: () => void }) {
  const { phase = 'starting', done = 0, total } = progress ?? {};
  const percent = total && done > 0 ? Math.floor((100 * done) / total) : undefined;
  const amount = percent === undefined ? done > 0 && done.toLocaleString('en') : `${percent}%`;
  return (
    <Stack gap={6}>
      <Group justify="space-between">
        <Text size="sm">
          <Text span inherit tt="capitalize" role="status">
            {phase}…
          </Text>{' '}
          {amount}
        </Text>
        {onCancel && (
          <Button variant="default" size="xs" onClick={onCancel}>
            Cancel
          </Button>
        )}
      </Group>
      <Bar.Root role="progressbar" aria-label="Progress" aria-valuenow={percent}>
        <Bar.Section value={percent ?? 100} animated={percent === undefined} withAria={false} />
      </Bar.Root>
    </Stack>
  );
}
