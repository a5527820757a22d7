import { Text } from '@mantine/core';
import type { Schemas } from '../api/client';
import { countColumn, DataTable } from '../manage/DataTable';
import { Section } from '../ui/Page';
import { Problems } from '../ui/Problems';

/** A real schema has nineteen tables and most profiles fill a few, so the others are only named. */
export function Tables({ profile: { tables, problems } }: { profile: Schemas['ProfileDetails'] }) {
  const filled = tables.filter(({ rows }) => rows > 0);
  const unfilled = (label: string, isAbsent: boolean) => {
    const names = tables.filter(({ rows, absent }) => rows === 0 && absent === isAbsent).map(({ name }) => name);
    return names.length > 0 && `${label}: ${names.join(', ')}. `;
  };
  return (
    <Section title="Tables">
      {filled.length > 0 && (
        <DataTable
          label="Tables with rows"
          rows={filled}
          keyOf={({ name }) => name}
          columns={[
            { title: 'Table', cell: ({ name }) => <bdi style={{ whiteSpace: 'nowrap' }}>{name}</bdi> },
            {
              title: 'Columns',
              minor: true,
              cell: ({ columns }) => (
                <Text size="sm" c="dimmed">
                  {columns.map(({ name }) => name).join(', ')}
                </Text>
              ),
            },
            countColumn('rows'),
            { ...countColumn('irregularRows'), title: 'Irregular' },
          ]}
        />
      )}
      {filled.length < tables.length && (
        <Text size="sm" c="dimmed">
          {unfilled('Empty', false)}
          {unfilled('Without a file', true)}
        </Text>
      )}
      {problems.length > 0 && <Problems problems={problems} />}
    </Section>
  );
}
