import { Code, Paper, Table } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/client';
import { Link } from '../ui/Link';

/** Facts under their names. One that is absent gets no row. */
export function Particulars({ rows }: { rows: Record<string, ReactNode> }) {
  return (
    <Paper px="xs" py={4}>
      <Table layout="fixed" withRowBorders={false} verticalSpacing={4}>
        <Table.Tbody>
          {Object.entries(rows)
            .filter(([, value]) => Boolean(value))
            .map(([name, value]) => (
              <Table.Tr key={name} style={{ verticalAlign: 'baseline' }}>
                <Table.Th scope="row" w={100} c="dimmed" fw={400}>
                  {name}
                </Table.Th>
                <Table.Td>{value}</Table.Td>
              </Table.Tr>
            ))}
        </Table.Tbody>
      </Table>
    </Paper>
  );
}

export function linkTo(list: string, name: string | number, label: string = String(name)): ReactNode {
  return (
    <Link key={name} to={`/${list}/${encodeURIComponent(name)}`} mr="xs">
      {label}
    </Link>
  );
}

/** The rows that say where a revision or a proposal came from. */
export function sourceRows({ file, reverts }: Pick<Schemas['Revision'], 'file' | 'reverts'>) {
  return {
    Reverts: reverts && linkTo('history', reverts, `Revision ${reverts}`),
    File: file && <bdi>{file.name}</bdi>,
    'File’s hash': file && <Code>{file.sha256}</Code>,
  };
}
