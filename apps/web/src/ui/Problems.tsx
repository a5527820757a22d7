import { Badge, Box, List } from '@mantine/core';
import type { Schemas } from '../api/client';

const SHOWN = 500;

/** Errors and warnings, each with its place. */
export function Problems({ problems }: { problems: Schemas['Problem'][] }) {
  return (
    <Box mah={320} w="100%" style={{ overflow: 'auto' }} tabIndex={0} role="group" aria-label="Problems">
      <List size="sm" spacing={4} listStyleType="none" p={0}>
        {problems.slice(0, SHOWN).map(({ severity, file, line, message }, index) => (
          <List.Item key={index}>
            <Badge color={severity === 'error' ? 'red' : 'yellow'} size="sm" mr={6} component="span">
              {[severity, file, line !== null && `line ${line}`].filter(Boolean).join(', ')}
            </Badge>
            {message}
          </List.Item>
        ))}
        {problems.length > SHOWN && <List.Item>and {(problems.length - SHOWN).toLocaleString('en')} more</List.Item>}
      </List>
    </Box>
  );
}
