import { Group, Text } from '@mantine/core';
import { Search } from 'lucide-react';
import { useState } from 'react';
import { useParameter } from '../api/as-of';
import { Empty, More } from '../ui/states';
import { AddressInput } from './AddressInput';
import { DataTable, type TableProps } from './DataTable';

const STEP = 100;

const folded = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** A list that may run to thousands. Its filter looks in `namesOf`, without regard to case or marks. */
export function Directory<Row>({
  namesOf,
  rows,
  ...table
}: TableProps<Row> & { namesOf: (row: Row) => (string | null)[] }) {
  const [filter = ''] = useParameter('filter');
  const [shown, setShown] = useState(STEP);
  const words = folded(filter).split(/\s+/);
  const found = rows.filter((row) => {
    const names = folded(namesOf(row).join(' '));
    return words.every((word) => names.includes(word));
  });
  return (
    <>
      <Group justify="space-between">
        <AddressInput
          parameter="filter"
          aria-label="Filter"
          placeholder="Filter by name"
          leftSection={<Search size={16} />}
        />
        <Text size="sm" c="dimmed" role="status">
          {filter && `${found.length.toLocaleString('en')} of `}
          {rows.length.toLocaleString('en')} in all
        </Text>
      </Group>
      {found.length === 0 ? (
        <Empty title="None by that name.">Try fewer letters.</Empty>
      ) : (
        <DataTable rows={found.slice(0, shown)} {...table} />
      )}
      <More
        query={{
          hasNextPage: found.length > shown,
          isFetchingNextPage: false,
          fetchNextPage: () => setShown(shown + STEP),
        }}
      />
    </>
  );
}
