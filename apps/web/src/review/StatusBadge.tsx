import { Badge } from '@mantine/core';
import type { Schemas } from '../api/client';

export type Status = Schemas['Proposal']['status'];

export const STATUSES: { value: Status; label: string; color: string }[] = [
  { value: 'pending', label: 'Pending', color: 'yellow' },
  { value: 'accepted', label: 'Accepted', color: 'green' },
  { value: 'rejected', label: 'Rejected', color: 'red' },
  { value: 'withdrawn', label: 'Withdrawn', color: 'gray' },
];

export function StatusBadge({ status }: { status: Status }) {
  const { label, color } = STATUSES.find(({ value }) => value === status) ?? {};
  return (
    <Badge color={color} component="span" flex="none">
      {label}
    </Badge>
  );
}
