import { Paper, Table } from '@mantine/core';
import type { Schemas } from '../api/client';
import { useVarietyName, Word } from '../ui/Word';
import { COLUMN_ROLES, type ReadingProps } from './reading';
import { RolePicker } from './RolePicker';

type RawTable = NonNullable<Schemas['Inspection']['table']>;

const ROWS_OF_WORDS = 4;
/** The reader's names for roles that a user calls otherwise. */
const ALIASES: Record<string, string> = { field: 'metadata', code: 'iso' };

/** A spreadsheet's first rows as they stand, under the role of each column. */
export function ColumnRoles({ table: { rows, header, columns }, ...props }: ReadingProps & { table: RawTable }) {
  const nameOf = useVarietyName();
  if (columns.length === 0) return null;
  const describe = ({ role, variety }: NonNullable<RawTable['columns'][number]>) => {
    const label = COLUMN_ROLES[ALIASES[role] ?? role]?.label;
    return label && (variety ? `${label}: ${nameOf(variety)}` : `${label} (detected)`);
  };
  const shown = rows.slice(0, rows.findIndex(({ line }) => line === header) + 1 + ROWS_OF_WORDS);
  return (
    <Paper style={{ overflowX: 'auto' }} tabIndex={0} role="group" aria-label="Columns">
      <Table>
        <Table.Thead>
          <Table.Tr>
            <Table.Th w={56}>Line</Table.Th>
            {columns.map((column, position) => (
              <Table.Th key={position} style={{ verticalAlign: 'top' }}>
                <RolePicker
                  name={String(position + 1)}
                  label={`column ${position + 1}`}
                  roles={COLUMN_ROLES}
                  detected={column ? describe(column) : undefined}
                  {...props}
                />
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {shown.map(({ line, cells }) => (
            <Table.Tr key={line} fw={line === header ? 700 : undefined}>
              <Table.Td c="dimmed">{line}</Table.Td>
              {columns.map((column, position) => (
                <Table.Td key={position}>
                  <Word variety={line === header ? undefined : column?.variety}>{cells[position]}</Word>
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Paper>
  );
}
