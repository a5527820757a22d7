import './differences.css';
import { Badge, Button, Group, Paper, Text, VisuallyHidden } from '@mantine/core';
import { useState, type ReactNode } from 'react';

export interface ChangeLine {
  change: 'added' | 'removed';
  label: ReactNode;
  value: ReactNode;
}

interface DifferenceCardProps {
  title: ReactNode;
  /** What it is, and whose. */
  about: ReactNode;
  existed: boolean;
  exists: boolean;
  lines: ChangeLine[];
}

const FIRST_LINES = 12;

/** What became of one meaning, document or record. */
export function DifferenceCard({ title, about, existed, exists, lines }: DifferenceCardProps) {
  const [isWhole, setWhole] = useState(false);
  const [fate, color] = !existed ? ['New', 'green'] : exists ? ['Changed', 'blue'] : ['Removed', 'red'];
  return (
    <Paper component="li" pos="relative" style={{ overflow: 'hidden' }}>
      <Group gap="xs" px="sm" py={8} align="baseline">
        <Badge color={color}>{fate}</Badge>
        <Text fw={600} miw={0}>
          {title}
        </Text>
        <Text size="sm" c="dimmed" ml="auto" miw={0}>
          {about}
        </Text>
      </Group>
      {(isWhole ? lines : lines.slice(0, FIRST_LINES)).map((line, index) => (
        <Change key={index} {...line} />
      ))}
      {lines.length > FIRST_LINES && (
        <Button variant="subtle" size="compact-sm" m={6} aria-expanded={isWhole} onClick={() => setWhole(!isWhole)}>
          {isWhole ? 'Show fewer lines' : `Show all ${lines.length.toLocaleString('en')} lines`}
        </Button>
      )}
    </Paper>
  );
}

function Change({ change, label, value }: ChangeLine) {
  const [Element, sign] = change === 'added' ? (['ins', '+'] as const) : (['del', '−'] as const);
  return (
    <Element className="change">
      <span className="change-sign" aria-hidden>
        {sign}
      </span>
      <Text span size="sm" c="dimmed">
        <VisuallyHidden>{change}: </VisuallyHidden>
        {label}
      </Text>
      <span className="change-value">{value}</span>
    </Element>
  );
}
