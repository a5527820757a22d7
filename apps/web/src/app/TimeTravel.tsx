import { Alert, Button, Group, Popover, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { Clock } from 'lucide-react';
import { useState } from 'react';
import { useAsOf } from '../api/as-of';

const POINT = /^(\d{1,9}|\d{4}-\d\d-\d\d(T.+)?)$/;

const nameOf = (asOf: string) => (/^\d+$/.test(asOf) ? `revision ${asOf}` : asOf);

/** The one control that shows the whole site as it was. */
export function TimeControl() {
  const [asOf, setAsOf] = useAsOf();
  const [opened, popover] = useDisclosure();
  const [typed, setTyped] = useState(asOf ?? '');
  const [error, setError] = useState<string>();

  function travel() {
    const isPoint = typed.trim() === '' || POINT.test(typed.trim());
    setError(isPoint ? undefined : 'Give a revision such as 12, or a date such as 2026-03-01.');
    if (!isPoint) return;
    setAsOf(typed.trim() || undefined);
    popover.close();
  }

  return (
    <Popover opened={opened} onDismiss={popover.close} trapFocus returnFocus shadow="md" position="bottom-end">
      <Popover.Target>
        <Button
          variant={asOf ? 'light' : 'default'}
          color="orange"
          size="xs"
          leftSection={<Clock size={14} />}
          onClick={popover.toggle}
          aria-label={`Time travel: ${asOf ? nameOf(asOf) : 'now'}`}
        >
          {asOf?.slice(0, 10) ?? 'Now'}
        </Button>
      </Popover.Target>
      <Popover.Dropdown maw="95vw">
        <form
          onSubmit={(event) => {
            event.preventDefault();
            travel();
          }}
        >
          <TextInput
            label="Show everything as of"
            description="A revision or a date. Empty means now."
            value={typed}
            error={error}
            onChange={(event) => setTyped(event.target.value)}
          />
          <Button type="submit" mt="xs" size="xs">
            Go
          </Button>
        </form>
      </Popover.Dropdown>
    </Popover>
  );
}

export function PastBanner() {
  const [asOf, setAsOf] = useAsOf();
  if (asOf === undefined) return null;
  return (
    <Alert color="orange" mb="md" py="xs" role="status">
      <Group justify="space-between">
        You are seeing the store as of {nameOf(asOf)}.
        <Button size="compact-sm" variant="default" onClick={() => setAsOf(undefined)}>
          Return to now
        </Button>
      </Group>
    </Alert>
  );
}
