import { Paper, Table } from '@mantine/core';
import type { ReactNode } from 'react';

/** A record, field by field. A field with nothing in it is left out. */
export function Facts({ of }: { of: Record<string, ReactNode> }) {
  const given = Object.entries(of).filter(([, value]) => Boolean(value) || value === 0);
  return (
    <Paper px="xs" py={4}>
      <Table layout="fixed">
        <Table.Tbody>
          {given.map(([name, value]) => (
            <Table.Tr key={name} style={{ verticalAlign: 'baseline' }}>
              <Table.Th scope="row" w={{ base: 110, sm: 200 }} c="dimmed" fw={400}>
                {name}
              </Table.Th>
              <Table.Td>{typeof value === 'string' ? <bdi>{value}</bdi> : value}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Paper>
  );
}
