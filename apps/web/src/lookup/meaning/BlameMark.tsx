import { Popover, UnstyledButton } from '@mantine/core';
import type { Attribution } from './blame';
import { Origin } from './Origin';

/** A revision's number, set like a footnote mark, that opens to tell the rest. */
export function BlameMark({ of }: { of: Attribution }) {
  return (
    <Popover position="top" withArrow shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <UnstyledButton className="blame-mark" aria-label={`r${of.revision}: who asserted this`}>
          r{of.revision}
        </UnstyledButton>
      </Popover.Target>
      <Popover.Dropdown maw="min(28rem, 90vw)" py="xs">
        <Origin of={of} />
      </Popover.Dropdown>
    </Popover>
  );
}
