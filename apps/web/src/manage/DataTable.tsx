import { Paper, Table } from '@mantine/core';
import type { ReactNode } from 'react';

export interface Column<Row> {
  title: string;
  cell: (row: Row) => ReactNode;
  numeric?: boolean;
  /** Left out on a phone. */
  minor?: boolean;
}

export interface TableProps<Row> {
  label: string;
  rows: Row[];
  keyOf: (row: Row) => string;
  columns: Column<Row>[];
}

export function countColumn<Name extends string>(name: Name): Column<Record<Name, number>> {
  const title = name.replace(/^./, (initial) => initial.toUpperCase());
  return { title, numeric: true, cell: (row) => row[name].toLocaleString('en') };
}

export function DataTable<Row>({ label, rows, keyOf, columns }: TableProps<Row>) {
  const layoutOf = ({ numeric, minor }: Column<Row>) =>
    ({ ta: numeric ? 'right' : 'left', visibleFrom: minor ? 'sm' : undefined }) as const;
  return (
    <Paper px="xs" py={4} role="group" aria-label={label} tabIndex={0} style={{ overflowX: 'auto' }}>
      <Table tabularNums>
        <Table.Thead>
          <Table.Tr>
            {columns.map((column) => (
              <Table.Th key={column.title} scope="col" {...layoutOf(column)}>
                {column.title}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Table.Tr key={keyOf(row)}>
              {columns.map((column) => (
                <Table.Td key={column.title} {...layoutOf(column)}>
                  {column.cell(row)}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Paper>
  );
}
